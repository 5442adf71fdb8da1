//! The verdict on the user's own code, with the reason for each part of it.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::report::{codeword_brief, codeword_text};
use super::{Cell, ColumnKind, Page, Sketch, SketchNode, Table};
use crate::code::check::optimality::Improvement;
use crate::code::{Codeword, Decodability, OwnCode, Parse, Verdict, digit_char};
use crate::engine::{OwnCodeReview, SourceFit};
use crate::source::Symbol;
use crate::support::Fraction;
use crate::support::figures;

/// The most members of a set or a list that a sentence names.
const NAMED: usize = 16;
/// The most digits, in all, of a code whose tree is drawn.
const DRAWN: usize = 300;

/// What the codeword at `position` stands for, if it is known.
fn owner(reviewed: &OwnCodeReview, position: usize) -> Option<String> {
    Some(
        reviewed
            .review
            .source
            .as_ref()?
            .0
            .alphabet()
            .brief(&reviewed.fit.as_ref()?.blocks[position], 12),
    )
}

fn name(reviewed: &OwnCodeReview, position: usize) -> String {
    owner(reviewed, position).unwrap_or_else(|| format!("#{}", position + 1))
}

fn some_of(items: impl ExactSizeIterator<Item = String>, gap: &str) -> String {
    let more = if items.len() > NAMED {
        format!("{gap}…")
    } else {
        String::new()
    };
    items.take(NAMED).collect::<Vec<_>>().join(gap) + &more
}

pub(crate) fn headline(reviewed: &OwnCodeReview) -> &'static str {
    match (
        &reviewed.review.own,
        reviewed
            .words
            .as_ref()
            .map(|(_, verdict)| verdict.decodability()),
    ) {
        (_, None) => "Impossible for any decodable code",
        (OwnCode::Lengths(_), _) => "Possible, even for a prefix code",
        (_, Some(Decodability::Singular)) => "Singular",
        (_, Some(Decodability::NonSingular)) => "Non-singular, but ambiguous",
        (_, Some(Decodability::Unique)) => "Uniquely decodable, but not prefix",
        (_, Some(Decodability::Prefix)) => "A prefix code",
    }
}

/// Which classes the code is in, and why.
pub(crate) fn add_standing(page: &mut Page, reviewed: &OwnCodeReview) {
    let (Some((words, verdict)), OwnCode::Words(_)) = (&reviewed.words, &reviewed.review.own)
    else {
        page.text(match &reviewed.canonical {
            Some(words) => format!("✓ The Kraft sum is at most 1. Counting up from the shortest gives {}.", some_of(words.iter().map(|word| codeword_brief(word)), " ")),
            None => "✗ The Kraft sum is above 1, and by McMillan's theorem that of every uniquely decodable code is at most 1.".into(),
        });
        return;
    };
    let word = |position: usize| codeword_brief(&words[position]);
    let place = |position: usize| {
        owner(reviewed, position).unwrap_or_else(|| format!("codeword {}", position + 1))
    };
    let unique = match (&verdict.witness, verdict.prefix_pair) {
        (Some(witness), ..) if witness.digits.is_empty() => {
            "✗ Not uniquely decodable: the empty codeword can stand anywhere, any number of times.".into()
        }
        (Some(witness), ..) => format!(
            "✗ Not uniquely decodable: {} has two parses, and no shorter string has.",
            codeword_brief(&witness.digits)
        ),
        (None, None) => "✓ Uniquely decodable: every prefix code is.".into(),
        _ => "✓ Uniquely decodable: no dangling suffix is a codeword, though the decoder must look ahead.".into(),
    };
    page.text(match verdict.collision {
        Some([one, other]) => format!(
            "✗ Singular: {} and {} are both {}.",
            place(one),
            place(other),
            word(one)
        ),
        None => "✓ Non-singular: all codewords differ.".into(),
    });
    page.text(unique);
    if let Some(witness) = verdict
        .witness
        .as_ref()
        .filter(|witness| !witness.digits.is_empty())
    {
        page.lines(lined_up(reviewed, words, &witness.digits, &witness.parses));
    }
    page.text(match verdict.prefix_pair {
        Some([short, long]) => format!(
            "✗ Not prefix-free: {} is the start of {}.",
            word(short),
            word(long)
        ),
        None => "✓ Prefix-free: no codeword is the start of another.".into(),
    });
    if verdict.prefix_pair.is_some() && verdict.collision.is_none() {
        page.text(format!(
            "Sardinas-Patterson: {}",
            suffix_sets(words, verdict)
        ));
    }
}

fn suffix_sets(words: &[Codeword], verdict: &Verdict) -> String {
    let set = |(set, number): (&BTreeSet<Codeword>, usize)| {
        format!(
            "S{number} = {{{}}}",
            some_of(set.iter().map(|suffix| codeword_brief(suffix)), ", ")
        )
    };
    let last = verdict.sets.last().into_iter().flatten();
    let ending = match last.clone().find(|suffix| words.contains(suffix)) {
        Some(word) => format!("which holds the codeword {}", codeword_brief(word)),
        None if verdict.witness.is_some() => "and a later one holds a codeword".into(),
        None if last.count() == 0 => "and none held a codeword".into(),
        None => "and so on, never with a codeword".into(),
    };
    format!(
        "{}, {ending}.",
        verdict
            .sets
            .iter()
            .zip(1..)
            .map(set)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// One line for each parse, with the same digit in the same column and `|` between codewords.
fn lined_up(
    reviewed: &OwnCodeReview,
    words: &[Codeword],
    digits: &[u8],
    parses: &[Parse],
) -> Vec<String> {
    let ends = |parse: &Parse| {
        let lengths = parse.iter().map(|&word| words[word].len());
        lengths
            .scan(0, |end, length| {
                Some(*end + length).inspect(|next| *end = *next)
            })
            .collect::<HashSet<usize>>()
    };
    let cuts: Vec<_> = parses.iter().map(ends).collect();
    let line = |(parse, own): (&Parse, &HashSet<usize>)| {
        let mut line = String::from("  ");
        for (place, &digit) in digits.iter().enumerate() {
            line.extend(
                cuts.iter()
                    .any(|cut| cut.contains(&place))
                    .then_some(if own.contains(&place) { '|' } else { ' ' }),
            );
            line.push(digit_char(digit));
        }
        let meaning = parse.iter().map(|&word| name(reviewed, word));
        format!("{line}   {}", meaning.collect::<Vec<_>>().join(" "))
            .trim_end()
            .to_owned()
    };
    parses.iter().zip(&cuts).map(line).collect()
}

pub(crate) fn add_parses(page: &mut Page, reviewed: &OwnCodeReview) {
    let (Some(digits), Some(parses), Some((words, _))) =
        (&reviewed.review.digits, &reviewed.parses, &reviewed.words)
    else {
        return;
    };
    if parses.count == 0 {
        let read: usize = parses.partial.iter().map(|&word| words[word].len()).sum();
        let rest = &digits[read..];
        let fault = if words.iter().any(|word| word.starts_with(rest)) {
            "is only the start of a codeword"
        } else {
            "starts with no codeword"
        };
        page.text(format!(
            "✗ No parse: from digit {} on, {} {fault}.",
            read + 1,
            codeword_brief(rest)
        ));
        page.lines(lined_up(
            reviewed,
            words,
            digits,
            std::slice::from_ref(&parses.partial),
        ));
        return;
    }
    let aside = if words.iter().any(|word| word.is_empty()) {
        ", leaving the empty codeword aside"
    } else {
        ""
    };
    page.text(match parses.count {
        1 => format!("✓ One parse{aside}."),
        u64::MAX => "✗ Too many parses to count; here are the first.".into(),
        many if many as usize > parses.some.len() => {
            format!(
                "✗ {} parses{aside}; here are the first.",
                figures::count(many)
            )
        }
        many => format!("✗ {many} parses{aside}."),
    });
    page.lines(lined_up(reviewed, words, digits, &parses.some));
}

pub(crate) fn kraft_sentence(reviewed: &OwnCodeReview) -> String {
    let remark = match reviewed.kraft.cmp(&Fraction::ONE) {
        std::cmp::Ordering::Less => "part of the interval is left free",
        std::cmp::Ordering::Equal => "the interval is exactly full",
        std::cmp::Ordering::Greater => "it overflows the interval",
    };
    let mut counts = BTreeMap::<usize, usize>::new();
    reviewed
        .review
        .own
        .all_lengths()
        .into_iter()
        .for_each(|length| *counts.entry(length).or_default() += 1);
    let term = |(&length, count)| format!("{count}/{}", reviewed.review.radix.pow(length));
    let is_brief = (2..=6).contains(&counts.len()) && counts.keys().all(|&length| length <= 12);
    let terms = if is_brief {
        counts.iter().map(term).collect::<Vec<_>>().join(" + ") + " = "
    } else {
        String::new()
    };
    format!(
        "Kraft sum {terms}{}: {remark}.",
        figures::brief(&reviewed.kraft)
    )
}

/// The canonical code, and how good the code is for the source.
pub(crate) fn add_quality(page: &mut Page, reviewed: &OwnCodeReview) {
    match (&reviewed.fit, &reviewed.review.source) {
        (Some(fit), _) => add_fit(page, reviewed, fit),
        (None, Some((source, _))) => {
            _ = page.text(format!(
                "For its L, give one codeword for each of the source's {}.",
                figures::counted(source.len(), "symbols")
            ))
        }
        (None, None) => {}
    }
    if let (Some(words), OwnCode::Words(_)) = (&reviewed.canonical, &reviewed.review.own) {
        page.text(format!(
            "Canonical prefix code with these lengths: {}",
            some_of(words.iter().map(|word| codeword_brief(word)), " ")
        ));
    }
}

fn add_fit(page: &mut Page, reviewed: &OwnCodeReview, fit: &SourceFit) {
    let class = reviewed
        .words
        .as_ref()
        .map(|(_, verdict)| verdict.decodability());
    let is_lengths = matches!(reviewed.review.own, OwnCode::Lengths(_));
    page.text(format!(
        "L = {}, against Huffman's {}.",
        figures::decimal(&fit.length, 4),
        figures::decimal(&fit.huffman_length, 4)
    ));
    if class < Some(Decodability::Unique) {
        page.text("✗ Not optimal: only a decodable code can be.");
        return;
    }
    if fit.length > fit.huffman_length {
        let name = |position| name(reviewed, position);
        let saving = |change: &Improvement| {
            figures::small(Fraction::new(change.saving().clone(), fit.scale.clone()).to_f64())
        };
        let advice = match &fit.improvement {
            Some(
                change @ Improvement::Swap {
                    likelier, rarer, ..
                },
            ) => {
                format!(
                    "{} is likelier than {} but has the longer codeword. Swapping them saves {}",
                    name(*likelier),
                    name(*rarer),
                    saving(change)
                )
            }
            Some(change @ Improvement::Shorten { word, .. }) => {
                format!(
                    "there is a spare digit. Making {} one shorter saves {}",
                    name(*word),
                    saving(change)
                )
            }
            None => {
                let lengths = fit
                    .huffman_lengths
                    .iter()
                    .map(|length| length.map_or("none".into(), |length| length.to_string()));
                format!(
                    "no one swap or cut helps, but the lengths {} do",
                    some_of(lengths, " ")
                )
            }
        };
        page.text(format!("✗ Not optimal: {advice}."))
            .text("✗ Not a Huffman code: those are all optimal.");
        return;
    }
    page.text("✓ Optimal: no decodable code is shorter.").text(match (fit.is_huffman, class) {
        (true, _) if is_lengths => "✓ Huffman's lengths, for some choice of ties.",
        (true, _) => "✓ A Huffman code, for some choice of ties and labels.",
        (false, Some(Decodability::Unique)) => "✗ Not a Huffman code: those are all prefix-free.",
        (false, _) => "✗ Not a Huffman code: whatever the ties, it pairs nodes that were not the lightest.",
    });
}

/// The codewords as a tree, if it is small. One that starts another is an inner node.
pub(crate) fn sketch(reviewed: &OwnCodeReview) -> Option<Sketch> {
    let (words, _) = reviewed.words.as_ref()?;
    if words.iter().map(|word| word.len() + 1).sum::<usize>() > DRAWN {
        return None;
    }
    let mut knots = BTreeMap::<_, SketchNode>::new();
    for (position, word) in words.iter().enumerate() {
        let knot = knots.entry(word.to_vec()).or_default();
        knot.label += &format!(
            "{}{}",
            if knot.symbol.is_some() { "=" } else { "" },
            name(reviewed, position)
        );
        knot.symbol.get_or_insert(position as Symbol);
    }
    Some(Sketch::of_paths(knots, digit_char))
}

/// All of it, for `check`.
pub(crate) fn page(reviewed: &OwnCodeReview) -> Page {
    let mut page = Page::default();
    page.heading(headline(reviewed));
    let (lengths, is_words) = (
        reviewed.review.own.all_lengths(),
        matches!(reviewed.review.own, OwnCode::Words(_)),
    );
    let word = |words: Option<&Vec<Codeword>>, position: usize| {
        words.map_or(Cell::default(), |words| {
            Cell::new(codeword_text(&words[position]), &words[position])
        })
    };
    let row = |(position, length): (usize, &usize)| {
        let typed = reviewed
            .words
            .as_ref()
            .map(|(words, _)| words)
            .filter(|_| is_words);
        vec![
            name(reviewed, position).into(),
            length.to_string().into(),
            word(typed, position),
            word(reviewed.canonical.as_ref(), position),
        ]
    };
    let columns = [
        ("symbol", ColumnKind::Name),
        ("length", ColumnKind::Number),
        ("codeword", ColumnKind::Digits),
        ("canonical", ColumnKind::Digits),
    ];
    let mut table = Table::new(&columns, lengths.iter().enumerate().map(row));
    table.keep_columns(
        &[0, 1, 2, 3]
            .into_iter()
            .filter(|&column| {
                (column != 2 || is_words) && (column != 3 || reviewed.canonical.is_some())
            })
            .collect::<Vec<_>>(),
    );
    page.table(table).text(kraft_sentence(reviewed));
    add_standing(&mut page, reviewed);
    reviewed
        .fit
        .iter()
        .for_each(|fit| add_fit(&mut page, reviewed, fit));
    add_parses(&mut page, reviewed);
    page
}
