#[derive(clap::Args)]
pub(super) struct Compare {}

impl Compare {
    pub fn run(self) -> Result<(), crate::engine::Failure> {
        Ok(())
    }
}
