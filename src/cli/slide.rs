//! `entropane slide`

use std::sync::Arc;

use serde_json::{Value, json};

use super::code_options::CodeOptions;
use super::output::{FormatOption, with_svg};
use super::progress_bar::with_bar;
use super::source_options::SourceOptions;
use super::usage_options::PinOption;
use crate::engine::{
    AnalysisQuery, CornerQuery, Document, Engine, SlideCurve, SlideCurveQuery, SlidePoint,
    SymbolCorners,
};
use crate::explain::slide;
use crate::explain::slide_page::{DescribedPiece, describe_pieces, pieces_page, samples_page};
use crate::source::{SourceError, Symbol};
use crate::support::{Choice, Failure, Progress};
use crate::theory::corners::{Effort, Piece, has_corners, to_float};

/// Slide one probability from 0 to 1, and print where the code changes
#[derive(clap::Args)]
#[command(mut_arg("format", with_svg))]
pub(super) struct SlideCommand {
    #[command(flatten)]
    source: SourceOptions,
    /// The symbol whose probability slides [default: the first]
    #[arg(
        long,
        value_name = "NAME",
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    symbol: Option<String>,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    pin: PinOption,
    #[command(flatten)]
    format: FormatOption,
}

impl SlideCommand {
    pub fn run(self) -> Result<(), Failure> {
        let document = self.code.apply(self.source.require()?)?;
        let document = self.pin.apply(document)?;
        document.design.check(&document.source)?;
        let symbol = self.symbol(&document)?;
        let has_pieces = has_corners(&document.design) && document.designed_for.is_none();
        // The chart is made of samples.
        if has_pieces && !self.format.is_picture() {
            self.print_pieces(&document, symbol)
        } else {
            self.print_samples(&document, symbol)
        }
    }

    fn symbol(&self, document: &Document) -> Result<Symbol, SourceError> {
        let Some(name) = &self.symbol else {
            return Ok(0);
        };
        let found = document.source.alphabet().position(name);
        found.ok_or_else(|| SourceError::UnknownSymbol(name.clone()))
    }

    fn print_pieces(&self, document: &Document, symbol: Symbol) -> Result<(), Failure> {
        let query = CornerQuery::of(&document.source, &document.design, symbol, Effort::Listing);
        let found = with_bar("Finding the corners", |progress| {
            Engine::default().ask(&query, progress)
        })?;
        let pieces = describe_pieces(&found, &document.design, &Progress::default())?;
        if pieces.is_empty() {
            return Err(too_long(document, "to find the corners"));
        }
        let reading = &self.source.reading;
        let json = || reading.added_to(pieces_json(document, &found, &pieces));
        let page = || pieces_page(document, &found, &pieces);
        self.format.print_about(&document.source, page, json)
    }

    fn print_samples(&self, document: &Document, symbol: Symbol) -> Result<(), Failure> {
        let curve = with_bar("Building the codes", |progress| {
            sampled_curve(document, symbol, progress)
        })?;
        if curve.points.is_empty() {
            return Err(too_long(document, "to build a code for many values of p"));
        }
        let page = || samples_page(document, &curve);
        let json = || self.source.reading.added_to(samples_json(document, &curve));
        self.format.print_about(&document.source, page, json)
    }
}

fn sampled_curve(
    document: &Document,
    symbol: Symbol,
    progress: &Progress,
) -> Result<Arc<SlideCurve>, Failure> {
    let engine = Engine::default();
    // A code that cannot be built at the present p is refused for its own reason.
    let analysis = engine.ask(&AnalysisQuery::of(document), progress)?;
    analysis.require()?;
    let query = SlideCurveQuery::of(document, &document.source, symbol).patient();
    engine.ask(&query, progress)
}

fn too_long(document: &Document, purpose: &str) -> Failure {
    Failure::new(format!(
        "at n = {} it would take too long {purpose}: try shorter blocks, or fewer symbols",
        document.design.n
    ))
}

fn common_json(document: &Document, symbol: Symbol) -> Value {
    json!({
        "symbol": document.source.alphabet().name(symbol),
        "probability": document.source.probability(&[symbol]).to_string(),
        "method": document.design.method.name(),
        "radix": document.design.radix.get(),
        "n": document.design.n,
    })
}

fn pieces_json(document: &Document, found: &SymbolCorners, pieces: &[DescribedPiece]) -> Value {
    let mut json = common_json(document, found.symbol);
    json["pieces"] = pieces
        .iter()
        .map(|piece| piece_json(piece, found))
        .collect();
    json["truncated"] = json!(!found.corners.are_all_known());
    json
}

fn piece_json(described: &DescribedPiece, found: &SymbolCorners) -> Value {
    let Piece { from, to } = &described.piece;
    let are_exact = found.corners.are_exact;
    json!({
        "from": to_float(from),
        "to": to_float(to),
        "from_exact": are_exact.then(|| from.to_string()),
        "to_exact": are_exact.then(|| to.to_string()),
        "lengths": described.lengths,
        "tie": slide::tie_text(&described.tie, found.source.alphabet()),
    })
}

fn samples_json(document: &Document, curve: &SlideCurve) -> Value {
    let mut json = common_json(document, curve.symbol);
    json["samples"] = curve.points.iter().map(sample_json).collect();
    json
}

fn sample_json(point: &SlidePoint) -> Value {
    json!({
        "p": point.p,
        "entropy": point.entropy,
        "length": point.length,
        "pinned_length": point.pinned_length,
    })
}
