//! The steps that remove ε-productions.

use super::{Writer, bans_epsilon};
use crate::{And, Text};
use chalkform_engine::{Empty, Mark, Phase, Reason, deleted_positions, variants};
use chalkform_grammar::{Body, Closure, Map, Production, Set, Symbol, Variable, has_epsilon};

impl Writer<'_> {
    pub(super) fn new_start(&mut self, old: &Variable) {
        let new = &self.step.start;
        self.ask("Add a new start symbol", &[]);
        if self.step.phase == Phase::Epsilon {
            self.why("{} derives $ε$, so that word is in the language.", &[old]);
        }
        let why = match self.trace.plan().empty_rule() {
            Empty::Keep if has_epsilon(&self.before()) && bans_epsilon(self.trace.options().target) => {
                "The new start symbol {} is on no right-hand side, so it alone may keep an ε-production."
            }
            _ => "The new start symbol {} is on no right-hand side, so a derivation never comes back to it.",
        };
        self.why(why, &[new]);
        self.heading("New", &[]);
        self.pair("{}$→${}", &[new, old], "{} derives all that {} does", &[new, old]);
    }

    pub(super) fn find_nullable(&mut self, nullable: &Closure) {
        self.ask("Which variables are nullable?", &[]);
        self.why("A variable is nullable, or can vanish, if it derives $ε$: one of its bodies is $ε$, or is made of nullable variables and nothing else.", &[]);
        let variables: Vec<Variable> = nullable.variables().cloned().collect();
        self.why("Here {} [is|are] nullable.", &[&And(&variables)]);
        self.rounds("Nullable", nullable);
    }

    pub(super) fn delete_nullable(&mut self, production: &Production, nullable: &Closure) {
        let present: Set<&Variable> = production.variables().filter(|variable| nullable.contains(variable)).collect();
        let present: Vec<Variable> = present.into_iter().cloned().collect();
        self.ask("Leave out nullable variables: what does {} give?", &[production]);
        let why = match production.variables().filter(|variable| nullable.contains(variable)).count() {
            1 => "{} can vanish, so we add a variant: the same body with it left out.",
            _ if present.len() == 1 => {
                "Each {} can vanish on its own, so we add the variants: the same body with some of them left out, as long as a symbol remains."
            }
            _ => {
                "{} can each vanish, so we add the variants: the same body with some of them left out, as long as a symbol remains."
            }
        };
        self.why(why, &[&And(&present)]);
        self.heading("From {}", &[production]);
        let bodies = variants(&production.body, &|variable| nullable.contains(variable));
        let added: Set<&Production> = self.step.added.iter().collect();
        let is_direct = |variable: &Variable| nullable.member(variable).is_some_and(|member| member.round == 1);
        self.list(bodies.len(), &mut |w, at| w.variant(production, &bodies[at], &added, &is_direct));
    }

    pub(super) fn drop_epsilon(&mut self, loses_epsilon: bool) {
        let (step, start) = (self.step, &self.step.start);
        self.ask("Which productions can go now?", &[]);
        self.why("No word but $ε$ now needs an ε-production.", &[]);
        if !step.removed.is_empty() {
            self.heading("Dropped", &[]);
            self.list(step.removed.len(), &mut |w, at| w.line("{}", &[&step.removed[at]]));
        }
        if loses_epsilon {
            self.why("{} was nullable, so here the word $ε$ leaves the language.", &[start]);
            self.heading("The empty word", &[]);
            self.line("$ε$ is lost; every other word is still generated.", &[]);
        } else if let Some(kept) = step.added.first().or(step.focus.first()) {
            self.why("{} keeps the word $ε$ in the language.", &[kept]);
            self.heading("The empty word", &[]);
            self.pair("{}", &[kept], "since {}$⟹ ε$; allowed, as {} is in no body", &[start, start]);
        }
    }

    pub(super) fn remove_epsilon(&mut self, variable: &Variable, not_restored: &[Variable], loses_epsilon: bool) {
        let uses = &self.step.focus;
        self.ask("Remove {}$→ ε$: what must be added?", &[variable]);
        match uses.len() {
            0 if loses_epsilon && *variable == self.step.start => self.why(
                "We chose to drop $ε$, so even the start symbol {} loses it, and that word leaves the language.",
                &[variable],
            ),
            0 => self.why("{} is in no body, so nothing has to make up for it.", &[variable]),
            _ => self.why(
                "To make up for it, each body with {} gains its variants: the same body with one or more {}s left out.",
                &[variable, variable],
            ),
        }
        if loses_epsilon && (*variable != self.step.start || !uses.is_empty()) {
            self.why("We chose to drop $ε$, and here that word leaves the language.", &[]);
        }
        if !not_restored.is_empty() {
            self.why("The ε-production[s] of {} would come back, and [is|are] not added.", &[&And(not_restored)]);
        }
        let variants_of = |production| variants(&Production::clone(production).body, &|other| other == variable);
        let all: Vec<(&Production, Body)> =
            uses.iter().flat_map(|p| variants_of(p).into_iter().map(move |body| (p, body))).collect();
        let added: Set<&Production> = self.step.added.iter().collect();
        self.list(all.len(), &mut |w, at| {
            let (production, body) = &all[at];
            if at == 0 || all[at - 1].0 != *production {
                w.heading("From {}", &[*production]);
            }
            w.variant(production, body, &added, &|_| true);
        });
    }

    /// Whether `production` is in the grammar after the step.
    fn leaves(&self, production: &Production) -> bool {
        self.trace.marked(self.index..=self.index).any(|(other, mark)| other == production && mark != Mark::Removed)
    }

    /// A variant beside the occurrences that are deleted to get it, and why they can be. `is_direct` tells whether a
    /// variable has an ε-production of its own.
    fn variant(
        &mut self,
        production: &Production,
        body: &Body,
        added: &Set<&Production>,
        is_direct: &dyn Fn(&Variable) -> bool,
    ) {
        let variant = Production { head: production.head.clone(), body: body.clone() };
        let is_one_by_one = matches!(self.step.reason, Reason::RemoveEpsilon { .. });
        if body.is_empty() && !added.contains(&variant) && !(is_one_by_one && self.leaves(&variant)) {
            let why = match self.trace.plan().empty_rule() {
                _ if is_one_by_one => "not added: it was removed for good",
                Empty::Keep if variant.head == self.step.start => "waits for the end of this phase",
                _ => "not added, as the aim is to have no body $ε$",
            };
            return self.pair("{}", &[&variant], why, &[]);
        }
        let places = deleted_positions(&production.body, body);
        let gone: Set<&Variable> = places.iter().filter_map(|&at| production.body[at].variable()).collect();
        let vanishing = |it: &&Variable| self.voice.say(if is_direct(it) { "{}$→ ε$" } else { "{}$⟹ ε$" }, &[*it]);
        let (deleted, since) =
            (occurrences(self, &production.body, &places), Vec::from_iter(gone.iter().map(vanishing)));
        let remark = if added.contains(&variant) { "delete {}, since {}" } else { "delete {}: already there" };
        self.pair("{}", &[&variant], remark, &[&And(&deleted), &And(&since)]);
    }
}

/// Names the `deleted` places of `body`: "B", "first A", "both As".
fn occurrences(writer: &Writer, body: &[Symbol], deleted: &[usize]) -> Vec<Text> {
    let mut places: Map<&Variable, Vec<bool>> = Map::default();
    for (at, variable) in body.iter().enumerate().filter_map(|(at, symbol)| Some((at, symbol.variable()?))) {
        places.entry(variable).or_default().push(deleted.binary_search(&at).is_ok());
    }
    let describe = |(variable, gone): (&Variable, Vec<bool>)| {
        let (first, count) =
            (gone.iter().position(|&is_gone| is_gone)?, gone.iter().filter(|&&is_gone| is_gone).count());
        let template = match (count, gone.len()) {
            (1, 1) => "{}",
            (2, 2) => "both {}s",
            (count, all) if count == all => "every {}",
            (1, all) if first + 1 == all => "last {}",
            (1, _) => ["first {}", "second {}", "third {}"].get(first).unwrap_or(&"one {}"),
            _ => return Some(writer.voice.say("{} of the {}s", &[&count, variable])),
        };
        Some(writer.voice.say(template, &[variable]))
    };
    // "B and last A" cannot be misread, as "last A and B" can.
    let (single, repeated): (Vec<_>, Vec<_>) = places.into_iter().partition(|(_, gone)| gone.len() == 1);
    single.into_iter().chain(repeated).filter_map(describe).collect()
}
