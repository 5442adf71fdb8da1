//! All that a user chooses about a code.

use std::collections::BTreeMap;
use std::sync::Arc;

use dashu_int::UBig;

use super::{OwnCode, ParameterValues, Radix};
use crate::source::Source;
use crate::support::{
    Choice, Failure, HasSettings, Setting, SettingValue, ValueForm, choices, setting,
};

choices! {
    /// How a code is made from a source's probabilities.
    #[non_exhaustive]
    pub enum Method {
        Huffman = "huffman": "Merge the lightest nodes: the shortest prefix code there is",
        Shannon = "shannon": "Round each -log p up; digits from the cumulative probability",
        Fano = "fano": "Split the sorted symbols into halves as equal as can be",
        Sfe = "sfe": "Shannon-Fano-Elias: digits of each interval's midpoint, unsorted",
        Fixed = "fixed": "The same length for all: what there is to beat",
        Limited = "limited": "The best prefix code under a maximum length",
        OneToOne = "one-to-one": "The shortest distinct strings; no message can be parsed",
        Tunstall = "tunstall": "Phrases of varying length, codewords of one length",
        Unary = "unary": "The rank as so many ones and a zero",
        Golomb = "golomb": "The rank's quotient in unary, its remainder in binary",
        Gamma = "gamma": "Elias gamma: the rank in binary, after its length in zeros",
        Delta = "delta": "Elias delta: the rank in binary, after its length in gamma",
        Omega = "omega": "Elias omega: the rank in binary, after the lengths of its lengths",
        Own = "own": "Your own codewords or lengths",
    }
}

choices! {
    /// Which of two equally light nodes Huffman's algorithm merges first.
    #[non_exhaustive]
    pub enum Ties {
        MinVariance = "min-variance": "Symbols before merged nodes: the most even lengths",
        MaxVariance = "max-variance": "Merged nodes before symbols: the most uneven lengths",
        MergedLow = "merged-low": "A merged node goes below all its equals, so the newest merges first",
    }
}

choices! {
    /// Which branch of Huffman's tree gets which digit.
    #[non_exhaustive]
    pub enum Labels {
        Likeliest = "likeliest": "0 for the branch that holds the likeliest symbol",
        Heavier = "heavier": "0 for the heavier branch",
        Lighter = "lighter": "0 for the lighter branch",
        Canonical = "canonical": "Codewords counted up by length, then source order",
    }
}

/// The choices that, with a source, determine a code.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Design {
    pub method: Method,
    /// The number of symbols in a block.
    pub n: usize,
    pub radix: Radix,
    pub ties: Ties,
    pub tie_choices: TieChoices,
    pub labels: Labels,
    pub parameters: ParameterValues,
    pub own: OwnCode,
}

/// The way that is taken at each step whose tie does not go by the rule. Steps count from 0.
pub(crate) type WayByStep = BTreeMap<usize, usize>;

/// Choices at ties. They hold only for the construction that they were made in, since the same
/// step of another would meet another tie.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct TieChoices {
    pub made_in: Option<Arc<ConstructionInputs>>,
    pub ways: WayByStep,
}

/// All that decides which ties a construction meets.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct ConstructionInputs {
    pub method: Method,
    pub n: usize,
    pub radix: Radix,
    pub ties: Ties,
    pub weights: Vec<UBig>,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            method: Method::default(),
            n: 1,
            radix: Radix::BINARY,
            ties: Ties::default(),
            tie_choices: TieChoices::default(),
            labels: Labels::default(),
            parameters: ParameterValues::default(),
            own: OwnCode::default(),
        }
    }
}

impl Design {
    /// The largest n that a document may hold. Far less can be built, but bounds can be shown.
    pub const MAX_SHOWN_N: usize = 1_000_000;

    /// The name and value of the number that this method takes, if it takes one.
    pub fn parameter(&self, source: &Source) -> Option<(&'static str, usize)> {
        let parameter = self.method.parameter()?;
        Some((parameter.name, parameter.value(self, source)))
    }

    /// Sets the number that this method takes. A method that takes none is left as it is.
    pub fn set_parameter(&mut self, value: usize) {
        if let Some(parameter) = self.method.parameter() {
            self.parameters.set(parameter, value);
        }
    }
}

impl HasSettings for Design {
    fn settings() -> Vec<Setting<Self>> {
        [Self::general_settings(), Self::parameter_settings()].concat()
    }
}

impl Design {
    /// The settings other than the methods' numbers.
    pub fn general_settings() -> Vec<Setting<Self>> {
        vec![
            setting!(method).option("METHOD", "How the code is made [default: huffman]"),
            setting!(n)
                .range(1..=Self::MAX_SHOWN_N)
                .option("N", "The number of symbols in a block [default: 1]"),
            setting!(radix).option(
                "D",
                "The size of the code alphabet, from 2 to 16 [default: 2]",
            ),
            setting!(ties)
                .option(
                    "POLICY",
                    "Which of two equal nodes Huffman merges first [default: min-variance]",
                )
                .menu("ties", "Which of two equal nodes is merged first")
                .only_for(&[Method::Huffman]),
            setting!(labels)
                .option(
                    "RULE",
                    "Which branch of Huffman's tree gets 0 [default: likeliest]",
                )
                .menu("labels", "Which branch of the tree gets 0")
                .only_for(&[Method::Huffman]),
        ]
    }

    /// A setting for each number that a method's file declares.
    pub fn parameter_settings() -> Vec<Setting<Self>> {
        let mut settings = Vec::new();
        for &method in Method::ALL {
            let Some(parameter) = method.parameter() else {
                continue;
            };
            let get = |design: &Self| design.parameters.get(parameter);
            let set = |design: &mut Self, value: Option<usize>| {
                if let Some(value) = value {
                    design.parameters.set(parameter, value);
                }
                Ok(())
            };
            let setting = Setting::new(parameter.key, get, set)
                .option(parameter.value_name, parameter.help)
                .menu(parameter.name, parameter.help)
                .only_for(&[method]);
            settings.push(setting);
        }
        settings
    }
}

impl SettingValue for Radix {
    fn form() -> ValueForm {
        u32::form()
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(Self::new(text.parse()?)?)
    }

    fn write(&self) -> Option<String> {
        Some(self.get().to_string())
    }
}
