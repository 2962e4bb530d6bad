//! The steps of the left-corner construction.

use super::Writer;
use crate::{And, SetOf};
use chalkform_engine::{Reason, Remainder};
use chalkform_grammar::{Form, Graph, Map, Production, Variable};

impl Writer<'_> {
    pub(super) fn find_left_corners(&mut self, goals: &[Variable], graph: &Graph) {
        self.ask("Which variables can a derivation start with?", &[]);
        self.why(
            "$B$ is a left corner of $A$ if $A$ derives, in one or more steps, a string that starts with $B$.",
            &[],
        );
        self.why("We rebuild {} to read the deepest corner first and climb back up.", &[&And(goals)]);
        self.corner_sets(goals, graph);
    }

    pub(super) fn corner_sets(&mut self, goals: &[Variable], graph: &Graph) {
        // Removing left recursion follows only the corners on a cycle.
        let is_on_cycles = self.trace.options().target == Form::LeftRecursion;
        self.heading(if is_on_cycles { "Left corners that lead back" } else { "Left corners" }, &[]);
        if is_on_cycles {
            self.line("Only these cause left recursion, so the others stay as they are.", &[]);
        }
        self.list(goals.len(), &mut |w, at| {
            w.pair("of {}", &[&goals[at]], "{}", &[&SetOf(&graph.descendants(&goals[at]))]);
        });
    }

    pub(super) fn add_remainders(&mut self, goal: &Variable, remainders: &[Remainder]) {
        let first = &remainders[0];
        self.ask("What can follow each left corner of {}?", &[goal]);
        self.why(
            "{} derives what is left of {} once a leading {} is complete.",
            &[&first.variable, goal, &first.corner],
        );
        self.why(
            "It reads the rest of a body that starts with that corner, then climbs to the head of that body.",
            &[],
        );
        self.corner_schema(goal);
        self.climbs(goal, remainders);
    }

    /// The rule by which this step writes its productions.
    pub(super) fn corner_schema(&mut self, goal: &Variable) {
        if matches!(self.step.reason, Reason::StartAtCorners { .. }) {
            return self.heading("$B → β$ gives $A → β <A/B>$", &[]);
        }
        self.heading("$D → B γ$ gives $<A/B> → γ <A/D>$", &[]);
        self.line("If $D$ is the goal itself, here {}, the climb may also end: $<A/B> → γ$.", &[goal]);
    }

    pub(super) fn climbs(&mut self, goal: &Variable, remainders: &[Remainder]) {
        let (rest, used) = (by_corner(remainders), self.descents(goal));
        self.list(used.len(), &mut |w, at| {
            let (Some(head), gamma) = (used[at].leading().and_then(|corner| rest.get(corner)), &used[at].body[1..])
            else {
                return;
            };
            let ending = (used[at].head == *goal).then(|| Production::joined(head, gamma, &[]));
            let climbing = rest.get(&used[at].head).map(|&up| Production::joined(head, gamma, &[up.clone().into()]));
            let given: Vec<Production> = ending.into_iter().chain(climbing).collect();
            let source = if w.step.focus.contains(&used[at]) { "{}" } else { "{}, as it was," };
            w.pair(source, &[&used[at]], "gives {}", &[&w.voice.alternatives(&given)]);
        });
    }

    /// The productions by which `goal` goes down, as the phase found them. Those of a variable that is rebuilt are gone.
    pub(super) fn descents(&self, goal: &Variable) -> Vec<Production> {
        let found = self.earlier_in_phase().find_map(|step| match &step.reason {
            Reason::FindLeftCorners { graph, .. } => Some((graph.closure(goal), &step.focus)),
            _ => None,
        });
        let Some((below, descending)) = found else { return Vec::new() };
        descending.iter().filter(|production| below.contains(&production.head)).cloned().collect()
    }

    pub(super) fn start_at_corners(&mut self, goal: &Variable, remainders: &[Remainder]) {
        self.ask("What can {} start with now?", &[goal]);
        if self.step.focus.is_empty() {
            return self
                .why("No left corner of {} derives a word, so its productions that start with one go.", &[goal]);
        }
        self.why("A way down the left corners of {} ends in a body that goes no deeper.", &[goal]);
        self.why("{} now starts with that body, and a new variable supplies the rest.", &[goal]);
        self.corner_schema(goal);
        self.starts(goal, remainders);
    }

    pub(super) fn starts(&mut self, goal: &Variable, remainders: &[Remainder]) {
        let (rest, bases) = (by_corner(remainders), &self.step.focus);
        self.list(bases.len(), &mut |w, at| {
            for &up in rest.get(&bases[at].head).into_iter() {
                w.pair(
                    "{}",
                    &[&bases[at]],
                    "gives {}",
                    &[&Production::joined(goal, &bases[at].body, &[up.clone().into()])],
                );
            }
        });
    }

    pub(super) fn drop_corners(&mut self, variables: &[Variable]) {
        self.ask("Which variables are no longer used?", &[]);
        self.why("{} only ever stood first in a body. The new variables now do [its|their] work.", &[&And(variables)]);
        self.heading("Only left corners", &[]);
        self.line("{}", &[&SetOf(variables)]);
    }
}

fn by_corner(remainders: &[Remainder]) -> Map<&Variable, &Variable> {
    remainders.iter().map(|remainder| (&remainder.corner, &remainder.variable)).collect()
}
