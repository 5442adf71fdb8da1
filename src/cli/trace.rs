#[derive(clap::Args)]
pub(super) struct Trace {}

impl Trace {
    pub fn run(self) -> Result<(), crate::engine::Failure> {
        Ok(())
    }
}
