//! The edits of the chain, and the ways between it and the rest of the document.

use crate::engine::ChainQuery;
use crate::import::{read_matrix, read_weight, write_matrix};
use crate::source::{Chain, Direction, Symbol, nudged};
use crate::support::Failure;
use crate::support::figures;
use crate::support::quoted;
use crate::theory::MAX_ORDER;
use crate::tui::ViewId;
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::{Session, SessionTask};
use crate::tui::views::Handled;

/// Returns whether `action` is one of these. The cursor is on the weight of `next` after `state`.
pub(super) fn perform(
    action: Action,
    typed: Option<char>,
    (state, next): (usize, Symbol),
    session: &mut Session,
) -> Handled {
    let chain = session.document.memory.chain.clone();
    let nudge = |direction| chain.with_row(state, |row| nudged(row, next, direction));
    match action {
        Action::RetypeCell | Action::EditCell => {
            let current = chain.rows()[state].typed()[next as usize].to_string();
            session.open(Field::in_cell(
                "Weight",
                &current,
                typed,
                move |text, session| {
                    let weight = read_weight(text)?;
                    set(
                        session,
                        chain.with_row(state, |row| row.with_weight(next, weight))?,
                    )
                },
            ));
        }
        Action::RenameSymbol => {
            let current = chain.alphabet().name(state as Symbol).to_owned();
            session.open(Field::renaming(&current, move |text, session| {
                set(session, chain.with_name(state, text)?)
            }));
        }
        Action::TypeSource => {
            let current = Some(&chain)
                .filter(|chain| chain.len() <= 12)
                .and_then(write_matrix)
                .unwrap_or_default();
            let field = Field::new("Matrix", &current, |text, session| {
                set(session, read_matrix(text)?)
            });
            session.open(
                field
                    .replaceable()
                    .hint("Rows between semicolons, such as sun: 0.9 0.1; rain: 0.5 0.5"),
            );
        }
        Action::SetContextOrder => session.open(
            Field::new(
                "Highest order",
                &session.document.memory.order.to_string(),
                set_order,
            )
            .replaceable(),
        ),
        Action::NudgeUp => session.edit(|session| set(session, nudge(Direction::Up)?)),
        Action::NudgeDown => session.edit(|session| set(session, nudge(Direction::Down)?)),
        Action::AddSymbol => session.edit(|session| set(session, chain.with_added()?)),
        Action::DeleteSymbol => session.edit(|session| set(session, chain.without(state)?)),
        Action::CountMessage => session.task = Some(fit(session)),
        Action::Resample | Action::SendToExplore => {
            session.task = Some(send(chain, session.edits, action == Action::SendToExplore))
        }
        _ => return Handled::No,
    }
    Handled::Yes
}

fn set(session: &mut Session, chain: Chain) -> Result<(), Failure> {
    session.document.memory.chain = chain;
    Ok(())
}

fn set_order(text: &str, session: &mut Session) -> Result<(), Failure> {
    let order = text.trim().parse().ok().filter(|&order| order <= MAX_ORDER);
    session.document.memory.order = order.ok_or_else(|| {
        Failure::new(format!(
            "{} is not an order from 0 to {MAX_ORDER}",
            quoted(text)
        ))
    })?;
    Ok(())
}

fn fit(session: &Session) -> SessionTask {
    let message = session
        .document
        .message
        .resolve(&session.document.source, 1);
    SessionTask::new("Fitting a chain", move |_| {
        let (chain, length) = (Chain::fitted(&message)?, message.len());
        Ok(Box::new(move |session| {
            session.tell(format!(
                "The weights are now the counts of pairs in the message's {}",
                figures::counted(length, "symbols")
            ));
            set(session, chain.clone())
        }))
    })
}

/// Makes the stationary distribution the source, and a walk of the chain the message.
fn send(chain: Chain, seed: u64, opens_explore: bool) -> SessionTask {
    SessionTask::new("Sampling the chain", move |job| {
        let document = job
            .ask(&ChainQuery(chain.clone()), &job.progress)?
            .document(seed)?;
        Ok(Box::new(move |session| {
            session.view = if opens_explore {
                ViewId::Explore
            } else {
                session.view
            };
            session.tell(
                "The source is now π, and the message a walk of the chain: compare the Coders",
            );
            session.take_source(document.clone());
            Ok(())
        }))
    })
}
