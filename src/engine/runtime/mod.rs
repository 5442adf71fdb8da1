//! What answers queries: the cache, the worker thread, and the answers that follow a document.

mod cache;
pub(super) mod live;
pub(super) mod query;
pub(super) mod task;
pub(super) mod worker;
