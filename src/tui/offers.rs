//! Which actions the footer and the `:` search offer: none that would have no effect just now.
//!
//! The key of such an action still answers, with the reason.

use super::keymap::action::Action::{self, *};
use super::session::Session;
use super::{Look, ViewId};
use crate::code::{Design, Method, Radix};
use crate::support::HasSettings;

pub(super) fn is_offered(action: Action, session: &Session, look: Look) -> bool {
    let design = &session.document.design;
    let view = session.view;
    let shows_joint = session.document.memory.shows_joint;
    match action {
        TakeOtherTie => {
            design.method == Method::Huffman
                || (design.method == Method::Fano && view == ViewId::Build)
        }
        TuneMethod => design.method == Method::Own || has_settings(design.method),
        ChooseRadix if matches!(view, ViewId::Explore | ViewId::Build) => {
            !design.method.recipe().binary_only || design.radix != Radix::BINARY
        }
        SwitchChartDots => !look.ascii,
        SwapXAndY => shows_joint,
        SetContextOrder | SendToExplore => !shows_joint,
        HalveBlockSize | DoubleBlockSize | TypeBlockSize | Resample if view == ViewId::Memory => {
            !shows_joint
        }
        _ => true,
    }
}

/// Whether the `t` menu has anything for `method`.
fn has_settings(method: Method) -> bool {
    let mut settings = Design::settings().into_iter();
    settings.any(|setting| setting.menu.is_some() && setting.is_used_by(method))
}
