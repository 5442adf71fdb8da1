//! Jumping to the next corner. The search runs on the worker, since for long blocks it takes time.

use dashu_ratio::RBig;

use crate::engine::{CornerQuery, Document, Job, SymbolCorners};
use crate::explain::slide;
use crate::source::{Direction, Source, Symbol};
use crate::support::Failure;
use crate::theory::corners::{Corners, Effort, has_corners, to_float};
use crate::tui::outcomes::telling;
use crate::tui::session::{Session, SessionOutcome, SessionTask};

pub(super) const NO_CORNERS: &str =
    "The changes are found for Huffman's code only; z charts this one against p";

/// Moves the selected symbol's probability to the nearest corner that way.
pub(in crate::tui::views::explore) fn jump(session: &mut Session, direction: Direction) {
    if !has_corners(&session.document.design) {
        session.tell(NO_CORNERS);
        return;
    }
    let document = session.document.clone();
    let symbol = session.symbol();
    session.task = Some(SessionTask::new("Finding the next change", move |job| {
        find(&document, symbol, direction, job)
    }));
}

fn find(
    document: &Document,
    symbol: Symbol,
    direction: Direction,
    job: &Job<'_>,
) -> Result<SessionOutcome, Failure> {
    // A glance is mostly enough, and agrees with the ruler.
    let query = |effort| CornerQuery::of(&document.source, &document.design, symbol, effort);
    let mut found = job.ask(&query(Effort::Glance), &job.progress.silent())?;
    if found.corners.around_present().is_none() {
        found = job.ask(&query(Effort::Nearest), &job.progress)?;
    }
    let Some(corner) = next_corner(&found.corners, direction) else {
        let remark = no_corner(&found, direction)?;
        // On the last corner the code may still be that of the side from which p came.
        if let Some(last) = found.corners.under_present() {
            let slid = document
                .source
                .with_probability(symbol, &just_past(last, direction))?;
            return Ok(arriving(document.source.clone(), slid, remark));
        }
        return Ok(telling(remark));
    };
    let tie = found.tie_at(corner, &job.progress.silent())?;
    let sentence = slide::corner_sentence(&found, corner, &tie, direction);
    let slid = document.source.with_probability(symbol, corner)?;
    Ok(arriving(document.source.clone(), slid, sentence))
}

fn next_corner(corners: &Corners, direction: Direction) -> Option<&RBig> {
    match direction {
        Direction::Up => corners.next_above(),
        Direction::Down => corners.next_below(),
    }
}

/// A whole hundredth a little beyond `corner`, or halfway to 0 or 1 if there is none before those.
fn just_past(corner: &RBig, direction: Direction) -> RBig {
    let nearest = (100.0 * to_float(corner)).round() as i32;
    let hundredths = match direction {
        Direction::Up => nearest + 1,
        Direction::Down => nearest - 1,
    };
    if (1..100).contains(&hundredths) {
        RBig::from_parts(hundredths.into(), 100u8.into())
    } else {
        let end = if direction == Direction::Down {
            RBig::ZERO
        } else {
            RBig::ONE
        };
        (corner + end) / RBig::from(2u8)
    }
}

pub(super) fn too_slow(found: &SymbolCorners) -> Failure {
    Failure::new(format!(
        "at n = {} it would take too long to find a change: ← makes the blocks shorter",
        found.design.n
    ))
}

/// What to say when no corner was found that way.
fn no_corner(found: &SymbolCorners, direction: Direction) -> Result<String, Failure> {
    if found.corners.around_present().is_none() {
        return Err(too_slow(found));
    }
    let name = slide::p_name(&found.source, found.symbol);
    Ok(match direction {
        Direction::Up => {
            format!("The lengths change no more up to {name} = 1; [ goes down, L lists all")
        }
        Direction::Down => {
            format!("The lengths change no more down to {name} = 0; ] goes up, L lists all")
        }
    })
}

/// The outcome that turns the source `from` into `slid`, unless it was edited in the meantime.
fn arriving(from: Source, slid: Source, sentence: String) -> SessionOutcome {
    Box::new(move |session| {
        if session.document.source == from {
            session.document.set_source(slid.clone());
            session.tell(sentence.clone());
        }
        Ok(())
    })
}
