//! One line on the selected block, or on the node at the cursor, for forms that show no details.

use super::unfolding::Unfolding;
use crate::code::{Code, Digit};
use crate::support::figures;
use crate::tui::draw::look::Look;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{fitted_codeword, fitted_name};

/// "AB  p = 0.12  100", in at most about `width` cells.
pub(super) fn of_selection(code: &Code, highlight: &Highlight, width: usize, look: Look) -> String {
    let block = &highlight.block;
    let name = fitted_name(code.source().alphabet(), block, width / 3, look);
    let places = figures::places_for(&code.denominator());
    let p = figures::probability(&code.source().probability(block), places);
    let start = format!("{name}  p = {p}  ");
    let room = width.saturating_sub(look.width(&start));
    match &highlight.codeword {
        Some(codeword) if codeword.len() <= room => start + &fitted_codeword(codeword, room),
        Some(codeword) => start + &figures::counted(codeword.len(), code.radix().unit()),
        None => start + "no codeword",
    }
}

/// The same for a node that is no codeword: "01  p = 0.26  6 codewords".
pub(super) fn of_node(tree: &mut Unfolding, path: &[Digit], width: usize) -> String {
    let node = tree.node(path);
    let digits = match path {
        [] => "root".into(),
        _ => fitted_codeword(path, width / 3),
    };
    if node.subtree.is_unused() {
        return format!("{digits}  {}", node.name);
    }
    let codewords = figures::counted(node.subtree.codewords.clone(), "codewords");
    format!("{digits}  p = {}  {codewords}", node.probability)
}
