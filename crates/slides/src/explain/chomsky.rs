//! The steps that replace terminals and break long productions.

use super::Writer;
use crate::And;
use chalkform_engine::choices::{Breaking, TerminalVariables};
use chalkform_grammar::{Map, Production, Symbol, Terminal, Variable};

impl Writer<'_> {
    pub(super) fn replace_terminals(&mut self, pairs: &[(Terminal, Variable)], spares_first: bool) {
        let (terminals, variables): (Vec<Terminal>, Vec<Variable>) = pairs.iter().cloned().unzip();
        self.ask("Replace {} where [it|they] may not stand", &[&And(&terminals)]);
        let rule = if spares_first {
            "In GNF a terminal may only stand first."
        } else {
            "In CNF a terminal may only stand alone."
        };
        self.why(rule, &[]);
        let step = self.step;
        let is_each = self.trace.conventions().terminal_variables == TerminalVariables::EachOccurrence;
        match pairs {
            _ if is_each => {
                self.ask("Replace the misplaced terminals of {}", &[&step.removed[0]]);
                self.why("Elsewhere every occurrence gets a variable of its own: here {}.", &[&And(&variables)]);
            }
            [(terminal, variable)] if step.introduced.is_empty() => {
                self.why("{} derives just {} already, so elsewhere it stands in.", &[variable, terminal])
            }
            [(terminal, variable)] => {
                self.why("Elsewhere the new variable {} stands in for {}.", &[variable, terminal])
            }
            _ => self.why("Elsewhere the new variables {} stand in, one for each.", &[&And(&variables)]),
        }
        self.heading(if step.introduced.is_empty() { "Already there" } else { "New" }, &[]);
        self.list(pairs.len(), &mut |w, at| w.line("{}$→${}", &[&pairs[at].1, &pairs[at].0]));
        let restated = |old: &Production| {
            let mut unused = pairs.iter().peekable();
            let replace = |(at, symbol): (usize, &Symbol)| {
                let is_for_it =
                    |pair: &&(Terminal, Variable)| !(spares_first && at == 0) && symbol.terminal() == Some(&pair.0);
                let pair = if is_each { unused.next_if(is_for_it) } else { pairs.iter().find(is_for_it) };
                pair.map_or_else(|| symbol.clone(), |pair| pair.1.clone().into())
            };
            old.body.iter().enumerate().map(replace).collect::<Vec<_>>()
        };
        self.heading("Rewritten", &[]);
        self.list(step.removed.len(), &mut |w, at| {
            w.pair("{}", &[&step.removed[at]], "becomes {}", &[&restated(&step.removed[at]).as_slice()]);
        });
        let ([(terminal, variable)], false) = (pairs, is_each) else { return };
        let mut kept = self.trace.marked(self.index - 1..=self.index - 1).map(|pair| pair.0);
        let lone = [Symbol::from(terminal.clone())];
        if let Some(lone) = kept.find(|production| *production.body == lone && production.head != *variable) {
            self.pair("{}", &[lone], "stays: {} is alone", &[terminal]);
        }
    }

    pub(super) fn break_long(&mut self, long: &[Production], tail: &Variable, reused: &[Variable]) {
        if self.trace.conventions().breaking == Breaking::Front {
            return self.break_front(long, tail, reused);
        }
        let (first, rest) = long[0].body.split_at(1);
        let is_one_body = long.iter().all(|other| other.body == long[0].body);
        self.ask("Break {} into pairs", &[&And(long)]);
        if !is_one_body {
            self.why(
                "These bodies all start with {}. They keep it, and one variable {} derives each rest.",
                &[&first, tail],
            );
        } else if reused.contains(tail) {
            self.why(
                "The body keeps {}. The rest, {}, already has a variable, so {} serves again.",
                &[&first, &rest, tail],
            );
        } else {
            self.why(
                "The body keeps its first symbol {}, and the new variable {} derives the rest, {}.",
                &[&first, tail, &rest],
            );
            if rest.len() > 2 {
                self.why("That is still too long, and is broken in the same way.", &[]);
            }
        }
        self.heading("Keep {}, name the rest", &[&first]);
        self.list(long.len(), &mut |w, at| {
            w.pair("{}", &[&long[at]], "becomes {}", &[&[first, &[tail.clone().into()]].concat().as_slice()]);
        });
        let mut lines: Map<&Variable, Vec<Production>> =
            self.step.introduced.iter().map(|new| (new, Vec::new())).collect();
        for production in &self.step.added {
            lines.get_mut(&production.head).into_iter().for_each(|line| line.push(production.clone()));
        }
        if !lines.is_empty() {
            self.heading("New", &[]);
        }
        self.list(lines.len(), &mut |w, at| match rest
            .get(at..)
            .filter(|stands_for| is_one_body && stands_for.len() > 2)
        {
            Some(stands_for) => w.pair("{}", &[&w.voice.alternatives(&lines[at])], "derives {}", &[&stands_for]),
            None => w.line("{}", &[&w.voice.alternatives(&lines[at])]),
        });
        self.serving_again(reused);
    }

    fn break_front(&mut self, long: &[Production], front: &Variable, reused: &[Variable]) {
        let (body, step) = (&long[0].body, self.step);
        let (start, last) = body.split_at(body.len() - 1);
        self.ask("Break {} into pairs", &[&And(long)]);
        match (reused.contains(front), start.len()) {
            (true, _) => self.why("{} derives just {} already, so it serves again.", &[front, &start]),
            (false, 2) => {
                self.why("The new variable {} takes the place of the first two symbols, {}.", &[front, &start])
            }
            (false, _) => self.why(
                "A variable takes the place of the first two symbols, until two are left. So {} derives {}.",
                &[front, &start],
            ),
        }
        self.heading("Name {}, keep {}", &[&start, &last]);
        let short = [&[front.clone().into()], last].concat();
        self.list(long.len(), &mut |w, at| w.pair("{}", &[&long[at]], "becomes {}", &[&short.as_slice()]));
        let new: Vec<&Production> = step.added.iter().filter(|p| step.introduced.contains(&p.head)).collect();
        if !new.is_empty() {
            self.heading("New", &[]);
        }
        self.list(new.len(), &mut |w, at| w.line("{}", &[new[at]]));
        self.serving_again(reused);
    }

    fn serving_again(&mut self, reused: &[Variable]) {
        let is_made = |variable: &Variable| self.trace.introduced().any(|new| new == variable);
        let is_tail = self.trace.conventions().breaking != Breaking::Front;
        match reused {
            [] => {}
            _ if is_tail && reused.iter().all(is_made) => {
                self.line("{} [was|were] made earlier for the same tail.", &[&And(reused)])
            }
            _ => self.line("{} [was|were] there already for the same symbols.", &[&And(reused)]),
        }
    }
}
