//! Small jobs on text that several layers share.

/// "a, b and c".
pub(crate) fn listed(items: impl Iterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        last
    } else {
        format!("{} {conjunction} {last}", items.join(", "))
    }
}

/// At most `most` of the items with `gap` between them, and "…" if there are more.
pub(crate) fn first_few(items: impl Iterator<Item = String>, most: usize, gap: &str) -> String {
    let mut items: Vec<String> = items.take(most.saturating_add(1)).collect();
    if let Some(one_too_many) = items.get_mut(most) {
        *one_too_many = "…".into();
    }
    items.join(gap)
}

/// The digits at the start of `text`, and the text after them.
pub(crate) fn split_digits(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
    text.split_at(text.len() - rest.len())
}
