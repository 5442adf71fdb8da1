//! What comes in: typed weights, tables, texts and their encodings.

mod count;
mod encoding_guess;
mod expression;
mod family;
mod input_file;
mod joint;
mod number_convention;
mod numerals;
mod preview;
mod preview_lines;
mod recount;
mod symbol_counter;
mod table;
pub(crate) mod text_encoding;
mod typed_weights;
mod weight_list;

#[cfg(any(test, feature = "bench"))]
pub(crate) use count::count;
pub(crate) use count::count_file;
pub(crate) use family::{names_family, read_family};
pub(crate) use input_file::{InputFile, cannot};
pub(crate) use joint::{open_joint, read_joint, write_joint};
pub(crate) use number_convention::NumberConvention;
pub(crate) use numerals::read_weight;
pub(crate) use preview::{FileContents, FileOrigin, FilePreview, ReadingChoices, ReadingKind};
pub(crate) use preview_lines::{PieceRole, PreviewLine};
pub(crate) use recount::Recounts;
pub(crate) use symbol_counter::Symbols;
pub(crate) use table::{
    Delimiter, FieldChoice, FileReading, LayoutChoices, LayoutSummary, attempt_matrix,
    attempt_table, open_matrix, open_table, read_line_range, read_matrix, write_matrix,
};
pub(crate) use text_encoding::Encoding;
pub(crate) use typed_weights::{
    read_typed_list, read_typed_weight, read_typed_words, read_weight_for,
};
pub(crate) use weight_list::{read_list, write_list};
