#[derive(clap::Args)]
pub(super) struct Decode {}

impl Decode {
    pub fn run(self) -> Result<(), crate::engine::Failure> {
        Ok(())
    }
}
