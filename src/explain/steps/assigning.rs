//! The methods that give each block its codeword in turn: from a cumulative probability, from a
//! rank, or from its length by Kraft's construction.

use dashu_int::UBig;
use serde_json::{Value, json};

use super::{Narrator, StepTable, name, share, things};
use crate::code::{Code, Codeword, Method, digit_char, is_from_lengths};
use crate::explain::{Cell, ColumnKind, Sketch, SketchNode, Table, report};
use crate::source::{DictionaryOrder, Symbol};
use crate::support::figures;
use crate::support::{Fraction, log2};

/// The digits of an expansion that are shown beyond those that are kept.
const BEYOND: usize = 4;
/// The rows that are shown where the steps go by runs.
const RECENT: usize = 16;

pub(super) struct Assigning<'a> {
    pub code: &'a Code,
    /// Without them the steps go by runs, each shown by its first block.
    pub blocks: Option<&'a [Vec<Symbol>]>,
}

impl Assigning<'_> {
    fn block(&self, step: usize) -> Vec<Symbol> {
        let extension = self.code.extension();
        self.blocks.map_or_else(
            || extension.block_at(&extension.runs().first(step)),
            |blocks| blocks[step].clone(),
        )
    }

    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.code.codeword(block).unwrap_or_default()
    }

    fn name(&self, step: usize, block: &[Symbol]) -> String {
        if self.blocks.is_some() {
            name(self.code, block)
        } else {
            report::run_name(self.code, step)
        }
    }

    fn is_lone(&self) -> bool {
        self.code.extension().runs().blocks().is_one()
            && matches!(
                self.code.design().method,
                Method::Huffman | Method::Shannon | Method::Fano | Method::Sfe
            )
    }

    /// The point whose first digits are the block's codeword, if the method works so.
    fn point(&self, block: &[Symbol]) -> Option<Fraction> {
        let (extension, runs) = (self.code.extension(), self.code.extension().runs());
        match self.code.design().method {
            _ if self.is_lone() => None,
            Method::Shannon => Some(runs.probability(runs.mass_before(&extension.rank(block)))),
            Method::Sfe => {
                let interval =
                    DictionaryOrder::of_possible(extension.source(), extension.n()).interval(block);
                Some(Fraction::new(
                    interval.start * 2u8 + interval.width,
                    runs.denominator() * 2u8,
                ))
            }
            _ => None,
        }
    }

    /// `0.101|1001…`, with the bar after the digits that are kept.
    fn expansion(&self, point: &Fraction, kept: usize) -> String {
        let radix = self.code.radix();
        let digits = Codeword::from_fraction(
            &point.numerator(),
            point.denominator(),
            kept + BEYOND,
            radix,
        );
        let ends = (point.numerator() * radix.pow(kept + BEYOND) % point.denominator()).is_zero();
        format!(
            "0.{}|{}{}",
            report::codeword_brief(&digits[..kept]),
            report::codeword_brief(&digits[kept..]),
            if ends { "" } else { "…" }
        )
    }

    /// The part of the unit interval that starts with `codeword`.
    fn stretch(&self, codeword: &Codeword) -> [Fraction; 2] {
        let (value, scale) = (
            self.code.radix().value(codeword),
            self.code.radix().pow(codeword.len()),
        );
        [
            Fraction::new(value.clone(), scale.clone()),
            Fraction::new(value + 1u8, scale),
        ]
    }

    fn table(&self, steps: std::ops::Range<usize>, done: usize) -> Table {
        let row = |step: usize| -> Vec<Cell> {
            let (block, source) = (self.block(step), self.code.source());
            let (codeword, point) = (self.codeword(&block), self.point(&block));
            let mut cells = vec![
                self.name(step, &block),
                share(self.code, &source.block_weight(&block)),
            ];
            cells.extend(point.as_ref().map(|point| figures::probability(point, 4)));
            let known = cells.len() + usize::from(is_from_lengths(self.code));
            cells.push(codeword.len().to_string());
            cells.extend(
                point
                    .as_ref()
                    .map(|point| self.expansion(point, codeword.len())),
            );
            cells.push(report::codeword_brief(&codeword));
            cells
                .into_iter()
                .enumerate()
                .map(|(column, text)| {
                    if step < done || column < known {
                        text.into()
                    } else {
                        Cell::default()
                    }
                })
                .collect()
        };
        let mut columns = vec![
            (
                if self.blocks.is_some() {
                    "symbol"
                } else {
                    "run"
                },
                ColumnKind::Name,
            ),
            ("p", ColumnKind::Number),
            ("len", ColumnKind::Number),
            ("code", ColumnKind::Digits),
        ];
        if self.point(&self.block(0)).is_some() {
            columns.insert(
                2,
                (
                    if self.code.design().method == Method::Sfe {
                        "midpoint"
                    } else {
                        "before"
                    },
                    ColumnKind::Number,
                ),
            );
            columns.insert(4, ("expansion", ColumnKind::Digits));
        }
        Table::new(&columns, steps.map(row))
    }

    fn rule(&self, block: &[Symbol], codeword: &Codeword) -> String {
        let (design, word) = (self.code.design(), report::codeword_brief(codeword));
        let digits = figures::counted(codeword.len(), design.radix.unit());
        if let Some(point) = self.point(block) {
            let ideal = (log2(&self.code.denominator())
                - log2(&self.code.source().block_weight(block)))
                / design.radix.bits();
            let (more, what) = if design.method == Method::Sfe {
                (" + 1", "Its interval's midpoint")
            } else {
                ("", "The probability before it")
            };
            let (value, expansion) = (
                figures::probability(&point, 4),
                self.expansion(&point, codeword.len()),
            );
            return format!(
                "needs ⌈{ideal:.3}⌉{more} = {digits}. {what} is {value}, or {expansion} in {}: keep {word}.",
                design.radix
            );
        }
        if is_from_lengths(self.code) {
            let [from, to] = self.stretch(codeword).map(|end| figures::brief(&end));
            return format!(
                "needs {digits}, so it takes the first free node at that depth, {word}, and with it [{from}, {to})."
            );
        }
        let rank = || self.code.extension().rank(block);
        let (from_0, from_1) = (|| figures::count(rank()), || figures::count(rank() + 1u8));
        match design.method {
            _ if self.is_lone() => {
                "is the only one that can occur, and by convention gets 0.".into()
            }
            Method::Fixed => format!(
                "is number {} in dictionary order, which in {digits} is {word}.",
                figures::count(design.radix.value(codeword))
            ),
            Method::OneToOne => {
                format!(
                    "is in place {}, so it gets the shortest string that is still free: {word}.",
                    from_1()
                )
            }
            Method::Unary => format!(
                "has rank {}: that many ones and a zero make {word}.",
                from_0()
            ),
            Method::Golomb => {
                let divisor = crate::code::DIVISOR.value(design, self.code.source());
                let quotient = rank() / divisor;
                let remainder: UBig = rank() - &quotient * divisor;
                format!(
                    "has rank {} = {quotient} × {divisor} + {remainder}: {quotient} in unary, then {remainder} in truncated binary, make {word}.",
                    from_0()
                )
            }
            Method::Gamma => {
                format!(
                    "is in place {}: that in binary, after a zero for each bit but its first, is {word}.",
                    from_1()
                )
            }
            Method::Delta => format!(
                "is in place {}: its number of bits in gamma, then its bits but the first, make {word}.",
                from_1()
            ),
            Method::Omega => format!(
                "is in place {}: that in binary and a zero, after the lengths that announce it, make {word}.",
                from_1()
            ),
            _ => format!("has the codeword that you gave it: {word}."),
        }
    }
}

impl Narrator for Assigning<'_> {
    fn count(&self) -> usize {
        self.blocks
            .map_or(self.code.extension().runs().len(), <[_]>::len)
    }

    fn opening(&self) -> String {
        let (things, design) = (things(self.code), self.code.design());
        let plan = match design.method {
            _ if self.is_lone() => "There is nothing to choose between.".into(),
            Method::Limited => {
                let limit = crate::code::MAX_LENGTH.value(design, self.code.source());
                format!(
                    "Package-merge finds the best lengths of at most {limit}. Sort the {things} by length; their Kraft sum is at most 1, so each will find a free node."
                )
            }
            _ if is_from_lengths(self.code) => {
                format!(
                    "Sort the {things} by length. Their Kraft sum is at most 1, so each will find a free node."
                )
            }
            Method::Shannon => {
                format!(
                    "Sort the {things} by probability, and add up the probabilities that come before each."
                )
            }
            Method::Sfe => {
                format!(
                    "Lay the {things} along [0, 1) in their own order, each as wide as its probability."
                )
            }
            Method::Fixed | Method::Own => format!("Take the {things} in their own order."),
            _ => format!("Sort the {things} by probability. Only their order will matter."),
        };
        if self.blocks.is_some() {
            plan
        } else {
            format!("{plan} Each step shows the first block of one run.")
        }
    }

    fn sentence(&self, step: usize) -> String {
        let block = self.block(step);
        let subject = if self.blocks.is_some() {
            self.name(step, &block)
        } else {
            format!("The first block of run {}", self.name(step, &block))
        };
        format!(
            "{subject} ({}) {}",
            share(self.code, &self.code.source().block_weight(&block)),
            self.rule(&block, &self.codeword(&block))
        )
    }

    fn closing(&self) -> String {
        format!(
            "That is the code. Its Kraft sum is {}.",
            figures::brief(&self.code.profile().kraft_sum(self.code.radix()))
        )
    }

    fn board(&self, done: usize) -> StepTable {
        let steps = if self.blocks.is_some() {
            0..self.count()
        } else {
            done.saturating_sub(RECENT)..done.max(1)
        };
        let stretch = |block: &Vec<Symbol>| {
            let [from, to] = self.stretch(&self.codeword(block));
            (from.to_f64()..to.to_f64(), block[0])
        };
        let taken = self
            .blocks
            .unwrap_or_default()
            .iter()
            .take(done)
            .map(stretch)
            .collect();
        let marked = (done - steps.start).saturating_sub(1)..done - steps.start;
        StepTable {
            title: if self.blocks.is_some() {
                "in turn"
            } else {
                "by runs"
            },
            table: self.table(steps, done),
            marked,
            taken,
        }
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        let blocks = self
            .blocks
            .filter(|_| self.code.profile().longest() <= 64)?;
        let knot = |(step, block): (usize, &Vec<Symbol>)| {
            (
                self.codeword(block).0,
                SketchNode {
                    is_new: step + 1 == done,
                    ..SketchNode::block(self.code, block)
                },
            )
        };
        let root = (
            Vec::new(),
            SketchNode {
                label: "root".into(),
                ..SketchNode::default()
            },
        );
        Some(Sketch::of_paths(
            [root]
                .into_iter()
                .chain(blocks[..done].iter().enumerate().map(knot))
                .collect(),
            digit_char,
        ))
    }

    fn fields(&self, step: usize) -> Value {
        let (block, source) = (self.block(step), self.code.source());
        let mut fields = json!({
            "symbol": source.alphabet().spell(&block),
            "probability": source.probability(&block).to_string(),
            "codeword": self.codeword(&block).to_string(),
        });
        self.point(&block)
            .into_iter()
            .for_each(|point| fields["point"] = point.to_string().into());
        fields
    }

    fn summary(&self, rows: usize) -> Option<Table> {
        self.point(&self.block(0))
            .map(|_| self.table(0..self.count().min(rows), usize::MAX))
    }
}
