//! Tests of the program as its users meet it. They are one binary, so that it is linked once.

mod architecture;
mod charts;
mod coders;
mod commands;
mod coursework;
#[cfg(unix)]
mod docs;
mod examples;
mod explore;
mod export_key;
mod exports;
#[cfg(unix)]
mod file_system;
mod files;
mod finding;
mod first_tasks;
mod hints;
#[cfg(unix)]
mod job_control;
mod library;
mod limits;
mod memory;
#[cfg(unix)]
mod mouse;
mod names;
mod opening;
mod reading;
#[cfg(unix)]
mod resume;
mod saving;
mod selection;
mod sliding;
#[cfg(unix)]
mod ssh;
mod support;
#[cfg(unix)]
mod terminal;
mod typed_codes;
mod whole_code;
mod workings;
mod worksheets;
