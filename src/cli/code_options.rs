//! The options that choose a code.

use clap::Args;

use super::setting_options::{OptionGroup, SettingOptions};
use crate::code::{Design, Method, OwnCode, Radix};
use crate::engine::Document;
use crate::support::{Failure, Setting};

/// The settings of a design that belong to no one method.
struct GeneralCodeGroup;

impl OptionGroup for GeneralCodeGroup {
    type Owner = Design;

    fn settings() -> Vec<Setting<Design>> {
        Design::general_settings()
    }
}

/// The numbers that single methods take.
struct ParameterGroup;

impl OptionGroup for ParameterGroup {
    type Owner = Design;

    fn settings() -> Vec<Setting<Design>> {
        Design::parameter_settings()
    }
}

#[derive(Args)]
#[command(next_help_heading = "Code")]
pub(super) struct CodeOptions {
    #[command(flatten)]
    general: SettingOptions<GeneralCodeGroup>,
    /// Your own codewords in source order, such as 0,10,11
    #[arg(long, value_name = "WORDS", conflicts_with = "method")]
    code: Option<String>,
    /// Your own lengths in source order, for the canonical code that has them
    #[arg(long, value_name = "LENGTHS", conflicts_with_all = ["method", "code"])]
    lengths: Option<String>,
    #[command(flatten)]
    parameters: SettingOptions<ParameterGroup>,
}

impl CodeOptions {
    /// Overrides those of the document's choices that were given.
    pub fn apply(&self, mut document: Document) -> Result<Document, Failure> {
        let design = &mut document.design;
        self.general.apply(design)?;
        self.parameters.apply(design)?;
        if let Some(own) = self.own_code(design.radix)? {
            design.method = Method::Own;
            design.own = own;
        }
        Ok(document)
    }

    fn own_code(&self, radix: Radix) -> Result<Option<OwnCode>, Failure> {
        if let Some(words) = &self.code {
            Ok(Some(OwnCode::words(words, radix)?))
        } else if let Some(lengths) = &self.lengths {
            Ok(Some(OwnCode::lengths(lengths)?))
        } else {
            Ok(None)
        }
    }
}
