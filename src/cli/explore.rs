//! `entropane` with no command: the explorer.

use std::env;
use std::io::{self, IsTerminal};

use super::WrongCall;
use super::options::{CodeOptions, MatrixOptions, MessageOption, SourceOptions, choice};
use crate::store::Preset;
use crate::store::resume::KeptDocument;
use crate::support::Failure;
use crate::support::figures;
use crate::support::{Choice, choices};
use crate::tui::{self, Look, Setup, ViewId};

choices! {
    enum Colour {
        Auto = "auto": "Unless NO_COLOR is set",
        Always = "always": "The terminal's own colours",
        Never = "never": "Bold, underline and reverse only",
    }
}

#[derive(clap::Args)]
pub(super) struct Explore {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    matrix: MatrixOptions,
    #[command(flatten)]
    code: CodeOptions,
    /// The view to open [default: explore]
    #[arg(long, value_name = "NAME", value_parser = choice::<ViewId>(), help_heading = "Explorer")]
    view: Option<ViewId>,
    /// Draw with ASCII alone; this is the default where the locale is not UTF-8
    #[arg(long, help_heading = "Explorer")]
    ascii: bool,
    /// Whether to use colour
    #[arg(long, value_name = "WHEN", default_value = "auto", value_parser = choice::<Colour>(), help_heading = "Explorer")]
    color: Colour,
    /// Take clicks and the wheel, at the price of the terminal's own text selection
    #[arg(long, help_heading = "Explorer")]
    mouse: bool,
}

impl Explore {
    pub fn run(self) -> Result<(), Failure> {
        let mut setup = self.setup()?;
        if !io::stdout().is_terminal() || env::var_os("TERM").is_some_and(|name| name == "dumb") {
            let advice = "the explorer needs a terminal; `entropane report` prints a code and its metrics without one";
            return Err(WrongCall(advice.into()).into());
        }
        setup.look.ascii |= !locale_is_utf8();
        setup.greeting = setup.greeting.or_else(|| self.reminder().map(Ok));
        tui::run(setup)
    }

    /// Points to work that a newcomer might think lost.
    fn reminder(&self) -> Option<String> {
        if self.source.resume {
            return KeptDocument::all()
                .get(1)
                .map(|_| "Resumed. Earlier work is kept too: O lists it".into());
        }
        let last = (env::args_os().len() == 1)
            .then(KeptDocument::all)?
            .into_iter()
            .next()?;
        Some(format!(
            "Your last work, from {}, is kept: O brings it back",
            figures::ago(last.age())
        ))
    }

    pub fn setup(&self) -> Result<Setup, Failure> {
        let (saved, greeting) = match self.source.saved() {
            // With nothing to resume, the explorer still opens.
            Err(failure) if self.source.resume => (None, Some(Err(failure))),
            saved => (
                saved?,
                self.source
                    .preset()?
                    .map(|preset| Ok(preset.notice.clone())),
            ),
        };
        let chain = self.matrix.chain(&self.source)?;
        let is_chain = chain.is_some()
            || self
                .source
                .preset()?
                .is_some_and(|preset| preset.matrix.is_some());
        let left_in = saved
            .as_ref()
            .and_then(|saved| ViewId::named(saved.view.as_ref()?).ok());
        let view = self
            .view
            .or(is_chain.then_some(ViewId::Memory))
            .or(left_in)
            .unwrap_or_default();
        let document =
            saved.map_or_else(|| Preset::all()[0].document(), |saved| Ok(saved.document))?;
        let colour = match self.color {
            Colour::Auto => env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            choice => choice == Colour::Always,
        };
        let mut document = self.message.apply(self.code.apply(document)?)?;
        document.memory.chain = chain.unwrap_or(document.memory.chain);
        Ok(Setup {
            mouse: self.mouse,
            greeting,
            ..Setup::plain(
                document,
                view,
                Look {
                    ascii: self.ascii,
                    colour,
                },
            )
        })
    }
}

/// With no locale set, POSIX says ASCII. Windows has no such variables and shows Unicode.
fn locale_is_utf8() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .find_map(|name| env::var(name).ok().filter(|value| !value.is_empty()));
    locale.map_or(cfg!(windows), |locale| {
        locale.to_lowercase().replace('-', "").contains("utf8")
    })
}
