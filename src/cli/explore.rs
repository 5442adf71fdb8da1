//! `entropane` with no command: the explorer.

use std::env;
use std::io::{self, IsTerminal};

use super::code_options::CodeOptions;
use super::source_options::{MatrixOptions, MessageOption, SourceOptions};
use super::usage_options::{PinOption, RateOption};
use super::value_parsers::choice;
use super::wrong_call;
use crate::store::resume::KeptDocument;
use crate::store::{Preset, Saved};
use crate::support::{Choice, Failure, choices, figures};
use crate::tui::{self, ChartDots, Look, Setup, ViewId};

choices! {
    enum ColourChoice {
        Auto = "auto": "Unless NO_COLOR is set",
        Always = "always": "The terminal's own colours",
        Never = "never": "Bold, underline and reverse only",
    }
}

#[derive(clap::Args)]
pub(super) struct ExploreCommand {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    message: MessageOption,
    #[command(flatten)]
    matrix: MatrixOptions,
    #[command(flatten)]
    code: CodeOptions,
    #[command(flatten)]
    pin: PinOption,
    #[command(flatten)]
    rate: RateOption,
    /// The view to open [default: explore]
    #[arg(long, value_name = "NAME", value_parser = choice::<ViewId>(), help_heading = "Explorer")]
    view: Option<ViewId>,
    /// Draw with ASCII alone; this is the default where the locale is not UTF-8
    #[arg(long, help_heading = "Explorer")]
    ascii: bool,
    /// What to draw the lines of charts with [default: ENTROPANE_CHARTS, or else braille; blocks
    /// on the Linux console]
    #[arg(long, value_name = "DOTS", value_parser = choice::<ChartDots>(), conflicts_with = "ascii", help_heading = "Explorer")]
    charts: Option<ChartDots>,
    /// Whether to use colour
    #[arg(long, value_name = "WHEN", default_value = "auto", value_parser = choice::<ColourChoice>(), help_heading = "Explorer")]
    color: ColourChoice,
    /// Take clicks and the wheel, at the price of the terminal's own text selection
    #[arg(long, help_heading = "Explorer")]
    mouse: bool,
}

impl ExploreCommand {
    pub fn run(self) -> Result<(), Failure> {
        let mut setup = self.setup()?;
        let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
        if is_dumb || !io::stdout().is_terminal() {
            let advice = "the explorer needs a terminal; `entropane report` prints a code and its metrics without one";
            return Err(wrong_call(advice));
        }
        if !locale_is_utf8() {
            setup.look.ascii = true;
        }
        if setup.greeting.is_none() {
            setup.greeting = self.reminder().map(Ok);
        }
        tui::run(setup)
    }

    /// A line that points to work which a newcomer might think lost.
    fn reminder(&self) -> Option<String> {
        if self.source.resume {
            let has_earlier_work = KeptDocument::all().len() > 1;
            return has_earlier_work
                .then(|| "Resumed. Earlier work is kept too: O lists it".into());
        }
        let has_arguments = env::args_os().len() > 1;
        if has_arguments {
            return None;
        }
        let age = KeptDocument::all().first()?.age();
        Some(format!(
            "Your last work, from {}, is kept: O brings it back",
            figures::ago(age)
        ))
    }

    pub fn setup(&self) -> Result<Setup, Failure> {
        let preset = self.source.preset()?;
        let mut greeting = preset.map(|preset| Ok(preset.notice.clone()));
        let saved = match self.source.saved() {
            Ok(saved) => saved,
            // With nothing to resume, the explorer still opens.
            Err(failure) if self.source.resume => {
                greeting = Some(Err(failure));
                None
            }
            Err(failure) => return Err(failure),
        };
        let chain = self.matrix.chain(&self.source)?;
        if let Some(notes) = self.source.reading.greeting() {
            greeting = Some(Ok(notes));
        }
        let has_chain = chain.is_some() || preset.is_some_and(|preset| preset.matrix.is_some());
        let view = self.first_view(has_chain, saved.as_ref());

        let mut document = match saved {
            Some(saved) => saved.document,
            None => Preset::all()[0].document()?,
        };
        document = self.code.apply(document)?;
        document = self.pin.apply(document)?;
        document = self.rate.apply(document)?;
        document = self.message.apply(document)?;
        if let Some(chain) = chain {
            document.memory.set_chain(chain);
        }
        Ok(Setup {
            mouse: self.mouse,
            greeting,
            ..Setup::plain(document, view, self.look()?)
        })
    }

    /// The view that was asked for, or else the one that suits what was opened.
    fn first_view(&self, has_chain: bool, saved: Option<&Saved>) -> ViewId {
        if let Some(view) = self.view {
            return view;
        }
        if has_chain {
            return ViewId::Memory;
        }
        match saved.and_then(|saved| saved.view.as_deref()) {
            Some(name) => ViewId::named(name).unwrap_or_default(),
            None => ViewId::default(),
        }
    }

    fn look(&self) -> Result<Look, Failure> {
        let colour = match self.color {
            ColourChoice::Auto => env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            ColourChoice::Always => true,
            ColourChoice::Never => false,
        };
        Ok(Look {
            ascii: self.ascii,
            colour,
            dots: self.chart_dots()?,
        })
    }

    fn chart_dots(&self) -> Result<ChartDots, Failure> {
        if let Some(dots) = self.charts {
            return Ok(dots);
        }
        let name = env::var("ENTROPANE_CHARTS").unwrap_or_default();
        if !name.is_empty() {
            return ChartDots::named(&name)
                .map_err(|problem| wrong_call(format!("ENTROPANE_CHARTS: {problem}")));
        }
        // The fonts of the Linux console have no Braille.
        if env::var_os("TERM").is_some_and(|name| name == "linux") {
            return Ok(ChartDots::Blocks);
        }
        Ok(ChartDots::Braille)
    }
}

/// With no locale set, POSIX says ASCII. Windows has no such variables and shows Unicode.
fn locale_is_utf8() -> bool {
    for variable in ["LC_ALL", "LC_CTYPE", "LANG"] {
        let locale = env::var(variable).unwrap_or_default();
        if !locale.is_empty() {
            return locale.to_lowercase().replace('-', "").contains("utf8");
        }
    }
    cfg!(windows)
}
