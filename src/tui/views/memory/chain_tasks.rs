//! The ways between the chain and the rest of the document.
//!
//! Both may take long, so each is a task: its first part runs on the worker thread, and returns
//! the edit to make when it is done.

use super::chain_edits::set_chain;
use crate::engine::{ChainQuery, Document};
use crate::source::Chain;
use crate::support::{Failure, figures};
use crate::tui::ViewId;
use crate::tui::session::{Session, SessionTask};

/// Counts the pairs of symbols in the message, and makes the counts the chain's weights.
pub(super) fn fit_to_message(session: &Session) -> SessionTask {
    let document = &session.document;
    let message = document.message.resolve(&document.source, 1);
    SessionTask::new("Fitting a chain", move |_| {
        let chain = Chain::fitted(&message)?;
        let length = message.len();
        Ok(Box::new(move |session| {
            take_fitted(session, &chain, length)
        }))
    })
}

fn take_fitted(session: &mut Session, chain: &Chain, message_length: usize) -> Result<(), Failure> {
    session.tell(format!(
        "The weights are now the counts of pairs in the message's {}",
        figures::counted(message_length, "symbols")
    ));
    set_chain(session, chain.clone())
}

/// Makes the stationary distribution the source, and a walk of the chain the message.
/// Then opens the view `then_open`, if there is one.
pub(super) fn sample(session: &Session, then_open: Option<ViewId>) -> SessionTask {
    let query = ChainQuery(session.document.memory.chain.clone());
    let seed = session.edits;
    SessionTask::new("Sampling the chain", move |job| {
        let sampled = job.ask(&query, &job.progress)?.document(seed)?;
        Ok(Box::new(move |session| {
            take_sampled(session, &sampled, then_open)
        }))
    })
}

fn take_sampled(
    session: &mut Session,
    sampled: &Document,
    then_open: Option<ViewId>,
) -> Result<(), Failure> {
    if let Some(view) = then_open {
        session.view = view;
    }
    session.tell("The source is now π, and the message a walk of the chain: compare the Coders");
    session.take_source(sampled.clone());
    Ok(())
}
