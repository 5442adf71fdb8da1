#[derive(clap::Args)]
pub(super) struct Encode {}

impl Encode {
    pub fn run(self) -> Result<(), crate::engine::Failure> {
        Ok(())
    }
}
