//! The names of the views.

use crate::support::choices;

choices! {
    /// In the order of the tab bar.
    pub(crate) enum ViewId {
        Explore = "explore": "The source, its code tree, the metrics and the bit stream",
        Blocks = "blocks": "How L approaches H as n grows",
        Build = "build": "How the code was made, step by step",
        Check = "check": "Whether your own code is decodable, and how good it is",
        Coders = "coders": "Arithmetic, adaptive and dictionary coders on the message",
        Memory = "memory": "Markov chains, and the conditional entropies of a text",
        Limits = "limits": "Typical sets, codes that may fail, and rate-distortion",
    }
}
