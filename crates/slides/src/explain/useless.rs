//! The steps that remove useless symbols.

use super::Writer;
use crate::{And, SetOf};
use chalkform_grammar::{Closure, Set, Variable};

impl Writer<'_> {
    pub(super) fn find_generating(&mut self, generating: &Closure) {
        self.ask("Which variables derive a word?", &[]);
        self.why("A variable is generating if it derives a word: one of its bodies has no variable, or only generating ones.", &[]);
        self.left_out(generating);
        self.rounds("Generating", generating);
        if generating.is_empty() {
            self.line("Every body has a variable in it, so there is no first round.", &[]);
        }
    }

    pub(super) fn find_reachable(&mut self, reachable: &Closure) {
        self.ask("Which variables can be reached from {}?", &[&self.step.start]);
        self.why("{} is reachable, and so is every variable in a body of one that is.", &[&self.step.start]);
        self.left_out(reachable);
        self.rounds("Reachable", reachable);
    }

    fn left_out(&mut self, closure: &Closure) {
        let outside: Vec<Variable> = self.before().variables().into_iter().filter(|v| !closure.contains(v)).collect();
        let template = if outside.is_empty() { "Here all of them are." } else { "{} never join[s|] the set." };
        self.why(template, &[&And(&outside)]);
    }

    pub(super) fn remove_non_generating(&mut self, variables: &[Variable]) {
        let (removed, start) = (&self.step.removed, &self.step.start);
        self.ask("Which productions can never help to derive a word?", &[]);
        self.why(
            "A derivation that meets [|any of ]{} can never finish, so every production with [it|one of them] goes.",
            &[&And(variables)],
        );
        if variables.contains(start) {
            self.why("As {} is the start symbol, the grammar generates no word at all.", &[start]);
        }
        self.heading("Not generating: {}", &[&SetOf(variables)]);
        let barren: Set<&Variable> = variables.iter().collect();
        self.list(removed.len(), &mut |w, at| {
            for culprit in removed[at].variables().filter(|variable| barren.contains(variable)).take(1) {
                w.pair("{}", &[&removed[at]], "needs {}", &[culprit]);
            }
        });
    }

    pub(super) fn remove_unreachable(&mut self, variables: &[Variable]) {
        self.ask("Which productions can never be used?", &[]);
        self.why(
            "{} cannot be reached from the start symbol, so [its|their] productions are never used.",
            &[&And(variables)],
        );
        self.heading("Unreachable: {}", &[&SetOf(variables)]);
        self.line(
            "This comes after the test for generating variables, since removing the others can cut a variable off.",
            &[],
        );
    }
}
