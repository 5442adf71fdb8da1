//! Tests of the program as its users meet it. They are one binary, so that it is linked once.

mod coders;
mod commands;
mod examples;
mod explore;
mod files;
mod library;
mod support;
#[cfg(unix)]
mod terminal;
