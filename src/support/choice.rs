//! Options that the user picks by name. One declaration feeds the command line, the explorer's
//! menus and saved documents.

use super::quoted;

pub(crate) trait Choice: Copy + PartialEq + Send + Sync + 'static {
    const ALL: &'static [Self];

    /// The word on the command line and in files.
    fn name(self) -> &'static str;

    /// One line on what it does.
    fn about(self) -> &'static str;

    /// The choice of this name, in capitals or not.
    fn named(name: &str) -> Result<Self, String> {
        let mut names = Vec::new();
        for &choice in Self::ALL {
            if choice.name().eq_ignore_ascii_case(name) {
                return Ok(choice);
            }
            names.push(choice.name());
        }
        Err(format!(
            "{} is not one of {}",
            quoted(name),
            names.join(", ")
        ))
    }
}

/// Declares an enum that is a [`Choice`]. The first variant is the default.
macro_rules! choices {
    ($(#[$meta:meta])* $visibility:vis enum $type:ident { $($variant:ident = $name:literal: $about:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        $visibility enum $type {
            $(#[doc = $about] $variant,)+
        }

        impl $crate::support::Choice for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }

            fn about(self) -> &'static str {
                match self { $(Self::$variant => $about,)+ }
            }
        }

        impl Default for $type {
            fn default() -> Self {
                <Self as $crate::support::Choice>::ALL[0]
            }
        }
    };
}
pub(crate) use choices;
