//! Which part of a document stands in which section of its file.

use std::fmt;

use serde::{Deserialize, Serialize};
use toml_writer::ToTomlValue;

use super::joint::JointTable;
use super::message::MessageSection;
use super::section::{SectionEntries, SectionReader, write_settings};
use super::weights;
use crate::code::{Codeword, DigitSet, OwnCode, Radix, read_ways, write_ways};
use crate::engine::Document;
use crate::source::Source;
use crate::support::Failure;

/// The file as TOML sees it. A `Section` is a plain table on the way out, and on the way in one
/// whose keys know their lines.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct DocumentFile<Section: Default> {
    // These four come first in the file, and `write_start` writes them.
    #[serde(skip_serializing)]
    pub version: i64,
    #[serde(skip_serializing)]
    title: String,
    #[serde(skip_serializing)]
    pub view: Option<String>,
    #[serde(skip_serializing)]
    weights: toml::Table,
    code: Section,
    blocks: Section,
    coders: Section,
    memory: Section,
    limits: Section,
    message: MessageSection,
}

impl DocumentFile<toml::Table> {
    pub fn of(version: i64, document: &Document, view: Option<String>) -> Result<Self, Failure> {
        let mut coders = write_settings(&document.coders)?;
        coders.extend(write_settings(&document.coders.tuning)?);
        coders.extend(write_settings(&document.coders.given)?);
        let mut memory = write_settings(&document.memory)?;
        memory.insert(
            "chain".into(),
            weights::write_chain(&document.memory.chain).into(),
        );
        if let Some(joint) = JointTable::of(&document.memory) {
            let table =
                toml::Value::try_from(joint).map_err(|error| Failure::new(error.to_string()))?;
            memory.insert("joint".into(), table);
        }
        Ok(Self {
            version,
            title: document.title.to_string(),
            view,
            weights: toml::Table::new(),
            code: write_code(document)?,
            blocks: write_settings(&document.sweep)?,
            coders,
            memory,
            limits: write_settings(&document.limits)?,
            message: MessageSection::of(&document.message, &document.flips, &document.received),
        })
    }

    /// Appends all that stands before the sections of settings.
    pub fn write_start(&self, source: &Source, text: &mut String) -> fmt::Result {
        *text += &format!("version = {}\n", self.version);
        if !self.title.is_empty() {
            *text += &format!("title = {}\n", self.title.to_toml_value());
        }
        if let Some(view) = &self.view {
            *text += &format!("view = {}\n", view.to_toml_value());
        }
        *text += "\n[weights]\n";
        weights::write_source(source, text)?;
        text.push('\n');
        Ok(())
    }
}

impl DocumentFile<SectionEntries> {
    /// `text` is what the file was parsed from.
    pub fn read(self, text: &str) -> Result<Document, Failure> {
        let mut document = Document::new(weights::read_source(self.weights)?).titled(self.title);

        let mut code = SectionReader::new("code", self.code, text);
        code.read_settings(&mut document.design)?;
        document.design.own = read_own_code(&mut code)?;
        let digits: String = code.take("parse")?.unwrap_or_default();
        document.digits = Codeword::parse(&digits, Radix::LARGEST)?;
        read_usage(&mut code, &mut document)?;
        read_tie_choices(&mut code, &mut document)?;
        code.finish()?;

        let mut blocks = SectionReader::new("blocks", self.blocks, text);
        blocks.read_settings(&mut document.sweep)?;
        blocks.finish()?;

        let mut coders = SectionReader::new("coders", self.coders, text);
        coders.read_settings(&mut document.coders)?;
        coders.read_settings(&mut document.coders.tuning)?;
        coders.read_settings(&mut document.coders.given)?;
        coders.finish()?;

        let mut memory = SectionReader::new("memory", self.memory, text);
        memory.read_settings(&mut document.memory)?;
        if let Some(chain) = memory.take("chain")? {
            document.memory.chain =
                weights::read_chain(&chain).map_err(|failure| memory.blame(failure))?;
        }
        if let Some(joint) = memory.take::<JointTable>("joint")? {
            joint
                .read_into(&mut document.memory)
                .map_err(|failure| memory.blame(failure))?;
        }
        memory.finish()?;

        let mut limits = SectionReader::new("limits", self.limits, text);
        limits.read_settings(&mut document.limits)?;
        limits.finish()?;

        document.message = self
            .message
            .read_message(&document.source)
            .map_err(|failure| failure.at("[message]"))?;
        document.flips = self.message.read_flips()?;
        document.received = self.message.read_received()?;
        Ok(document)
    }
}

/// The design's settings, the user's own code in one of its two forms, and the digits to parse.
fn write_code(document: &Document) -> Result<toml::Table, Failure> {
    let mut table = write_settings(&document.design)?;
    let own = &document.design.own;
    let own_key = match own {
        OwnCode::Words(_) => "codewords",
        OwnCode::Lengths(_) => "lengths",
    };
    let ways = document.design.chosen_ways(&document.source);
    let mut pinned_ways = String::new();
    if let Some(q) = &document.designed_for
        && ways.is_empty()
    {
        pinned_ways = write_ways(&document.design.chosen_ways(q));
    }
    for (key, text) in [
        (own_key, own.to_string()),
        ("digits", own.digit_set().own_text()),
        ("parse", document.digits.to_string()),
        ("tie_choices", write_ways(&ways)),
        ("pinned_tie_choices", pinned_ways),
    ] {
        if !text.is_empty() {
            table.insert(key.into(), text.into());
        }
    }
    if let Some(q) = &document.designed_for {
        table.insert("designed_for".into(), weights::write_row(q));
    }
    if let Some(rate) = &document.rate {
        table.insert("rate".into(), rate.text().into());
    }
    Ok(table)
}

/// The weights that a pinned code is made for, and the rate of the symbols.
fn read_usage(section: &mut SectionReader<'_>, document: &mut Document) -> Result<(), Failure> {
    if let Some(row) = section.take("designed_for")? {
        let q = weights::read_row_over(&row, &document.source);
        document.designed_for =
            Some(q.map_err(|failure| section.blame(failure.at("designed_for")))?);
    }
    if let Some(rate) = section.take("rate")? {
        weights::read_weight(&rate)
            .and_then(|rate| document.set_rate(rate))
            .map_err(|failure| section.blame(failure))?;
    }
    Ok(())
}

/// Choices at ties hold for one set of weights: the source's, or those of the pinned code.
fn read_tie_choices(
    section: &mut SectionReader<'_>,
    document: &mut Document,
) -> Result<(), Failure> {
    let own: Option<String> = section.take("tie_choices")?;
    let pinned: Option<String> = section.take("pinned_tie_choices")?;
    let mut made_for = &document.source;
    if pinned.is_some() {
        let (Some(q), None) = (&document.designed_for, &own) else {
            let problem =
                "pinned_tie_choices needs designed_for, and takes the place of tie_choices";
            return Err(section.blame(Failure::new(problem)));
        };
        made_for = q;
    }
    let text = pinned.or(own).unwrap_or_default();
    let ways = read_ways(&text).map_err(|failure| section.blame(failure))?;
    document.design.set_ways(made_for, ways);
    Ok(())
}

fn read_own_code(section: &mut SectionReader<'_>) -> Result<OwnCode, Failure> {
    let words: Option<String> = section.take("codewords")?;
    let lengths: Option<String> = section.take("lengths")?;
    let digits: String = section.take("digits")?.unwrap_or_default();
    let digit_set = DigitSet::of(&digits).map_err(|error| section.blame(error))?;
    if words.is_some() && lengths.is_some() {
        return Err(section.blame(Failure::new("give codewords or lengths, not both")));
    }
    let own = match lengths {
        Some(lengths) => OwnCode::lengths(&lengths),
        None => OwnCode::words_in(&words.unwrap_or_default(), digit_set),
    };
    own.map_err(|error| section.blame(error))
}
