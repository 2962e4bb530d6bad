//! A grammar for each student, all about as much work.
//!
//! Links name these grammars by their seeds, so a seed must give the same one in every release.

use crate::{hash, normalized};
use chalkform_engine::Plan;
use chalkform_grammar::Grammar;
use chalkform_tutor::{Level, exercise_by};

/// How many exercises settle what is usual for a level, and how many are drawn at most to come near that.
const SAMPLES: u64 = 9;
const MOST_DRAWS: u8 = 12;
/// An exercise may differ from the usual effort by this share of it, or by one production.
const TOLERANCE: usize = 8;

/// Makes exercises of one level for one conversion.
pub struct Generator {
    plan: Plan,
    level: Level,
    usual_effort: usize,
}

impl Generator {
    /// Measures what is usual, which takes as long as a few exercises.
    pub fn new(plan: &Plan, level: Level) -> Self {
        let mut generator = Self { plan: plan.for_another_grammar(), level, usual_effort: 0 };
        let mut efforts: Vec<usize> = (0..SAMPLES).map(|seed| generator.effort(&generator.draw(seed))).collect();
        efforts.sort_unstable();
        generator.usual_effort = efforts[efforts.len() / 2];
        generator
    }

    /// The grammar of `student`. Capitals and the blanks around words do not count, in the id or in the `seed`.
    pub fn grammar(&self, seed: &str, student: &str) -> Grammar {
        let key = format!("{}\n{}\n", normalized(seed), normalized(student));
        let measured = |draw: u8| {
            let grammar = self.draw(hash(key.bytes().chain([draw])));
            (self.effort(&grammar).abs_diff(self.usual_effort), grammar)
        };
        let mut best = measured(0);
        for draw in 1..MOST_DRAWS {
            if best.0 <= (self.usual_effort / TOLERANCE).max(1) {
                break;
            }
            best = std::cmp::min_by_key(best, measured(draw), |it| it.0);
        }
        best.1
    }

    /// How many productions the course's method writes and strikes out.
    pub fn effort(&self, grammar: &Grammar) -> usize {
        self.plan.convert(grammar).steps().iter().map(|step| step.added.len() + step.removed.len()).sum()
    }

    fn draw(&self, seed: u64) -> Grammar {
        exercise_by(&self.plan, self.level, seed)
    }
}
