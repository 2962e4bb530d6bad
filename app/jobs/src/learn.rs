//! The gallery, the lessons and the comparison of methods.

use crate::{Job, Source};
use chalkform_slides::Staging;
use chalkform_slides::learn::{Example, Lesson, examples, staged_lessons};
use serde::{Deserialize, Serialize};

/// Fetches the examples, and the lessons as this staging shows them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Library(pub Staging);

impl Job for Library {
    type Output = (Vec<Example>, Vec<Lesson>);
    const ID: u8 = 0;

    fn run(self) -> Self::Output {
        (examples(), staged_lessons(self.0))
    }
}

/// Measures one method's conversion.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare(pub Source);

/// The answer to [`Compare`].
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// How many steps it takes.
    pub steps: usize,
    /// The productions and the variables of the result, unless it stops at a limit.
    pub size: Option<(usize, usize)>,
}

impl Job for Compare {
    type Output = Option<Comparison>;
    const ID: u8 = 1;

    fn run(self) -> Self::Output {
        let trace = self.0.with_grammar(|grammar| self.0.plan.convert(grammar))?;
        let result = trace.overflow().is_none().then(|| trace.result());
        let size = result.map(|result| (result.productions().len(), result.variables().len()));
        Some(Comparison { steps: trace.steps().len(), size })
    }
}
