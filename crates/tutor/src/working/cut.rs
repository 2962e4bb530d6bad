//! Cuts the rules of a working into stages.

use super::lines::{Kind, Line, Sign};
use chalkform_grammar::{Grammar, Production, Set, Variable};

/// A head with its alternatives, and its first and last line, from 1.
#[derive(Clone)]
pub(crate) struct Rule {
    pub lines: [usize; 2],
    pub productions: Vec<Production>,
}

/// The rules of one stage, with the student's signs about it.
#[derive(Default)]
pub(crate) struct Part {
    pub rules: Vec<Rule>,
    pub(super) signs: Vec<Sign>,
    /// The lines, from 1, of the sentences just above it that quote a production.
    pub(super) quoting: Vec<usize>,
    pub(super) follows_caption: bool,
}

impl Part {
    pub fn productions(&self) -> impl Iterator<Item = &Production> {
        self.rules.iter().flat_map(|rule| &rule.productions)
    }

    pub fn heads(&self) -> Set<&Variable> {
        self.productions().map(|production| &production.head).collect()
    }

    pub fn lines(&self) -> [usize; 2] {
        [self.rules.first().map_or(1, |rule| rule.lines[0]), self.rules.last().map_or(1, |rule| rule.lines[1])]
    }
}

/// A stage ends where the rules after a gap define some variable anew.
pub(super) fn cut(rules: Vec<Rule>, lines: &[Line], original: &Grammar) -> Vec<Part> {
    let (mut parts, mut known): (Vec<Part>, _) = (Vec::new(), original.variables());
    // Those of the last part, kept as it grows so that a long text takes linear time.
    let (mut heads, mut used, mut count): (Set<Variable>, Set<Variable>, _) = (Set::default(), Set::default(), 0);
    for block in blocks(rules, lines) {
        let own = block.heads();
        let is_needed = own.iter().any(|head| used.contains(*head) && !heads.contains(*head) && !known.contains(*head));
        let goes_on = parts.last().is_some_and(|last| match () {
            _ if block.signs.contains(&Sign::Continued) => true,
            _ if block.signs.iter().any(|sign| !matches!(sign, Sign::Start(_))) => false,
            _ if block.follows_caption => is_needed && own.iter().all(|head| !heads.contains(*head)),
            _ if parts.len() == 1
                && count == original.productions().len()
                && last.productions().all(|p| original.contains(p)) =>
            {
                false
            }
            _ => own.iter().all(|head| !heads.contains(*head)) || lists_alternatives_apart(last, &block),
        });
        if !goes_on {
            known.extend(heads.drain(..));
            (used, count) = (Set::default(), 0);
        }
        heads.extend(own.into_iter().cloned());
        used.extend(block.productions().flat_map(Production::variables).cloned());
        count += block.productions().count();
        match parts.last_mut().filter(|_| goes_on) {
            Some(last) => {
                last.rules.extend(block.rules);
                last.signs.extend(block.signs);
            }
            None => parts.push(block),
        }
    }
    // A start symbol may be stated below its grammar too.
    if let Some(last) = parts.last_mut() {
        last.signs.extend(signs(lines.get(last.lines()[1]..).unwrap_or_default()));
    }
    parts
}

fn signs(lines: &[Line]) -> Vec<Sign> {
    lines.iter().filter_map(|line| if let Kind::Sign(sign) = &line.kind { Some(sign.clone()) } else { None }).collect()
}

/// `S → a`, a blank line, `S → b`.
fn lists_alternatives_apart(part: &Part, block: &Part) -> bool {
    match (part.rules.last().map(|rule| &rule.productions[..]), &block.rules[..]) {
        (Some([above]), [Rule { productions, .. }]) => {
            matches!(&productions[..], [below] if below.head == above.head && below != above)
        }
        _ => false,
    }
}

/// The runs of rules without a gap. One that starts over, and repeats a production, is two.
fn blocks(rules: Vec<Rule>, lines: &[Line]) -> Vec<Part> {
    let (mut blocks, mut end): (Vec<Part>, _) = (Vec::new(), 0);
    for rule in rules {
        let gap = lines.get(end..rule.lines[0] - 1).unwrap_or_default();
        let has_lead = end < rule.lines[0] && lines.get(rule.lines[0] - 1).is_some_and(|line| line.lead > 0);
        end = rule.lines[1];
        match blocks.last_mut().filter(|_| gap.is_empty() && !has_lead) {
            Some(block) => block.rules.push(rule),
            None => {
                let numbered = (rule.lines[0] - gap.len()..).zip(gap);
                let quoting = numbered.filter(|(_, line)| line.kind == Kind::Quotation).map(|it| it.0).collect();
                let follows_caption = has_lead || gap.iter().any(|line| line.kind != Kind::Blank);
                blocks.push(Part { rules: vec![rule], signs: signs(gap), quoting, follows_caption });
            }
        }
    }
    blocks.into_iter().map(|block| without_announcement(block, lines)).flat_map(restarts).collect()
}

/// "Let X → a" above a grammar that has X → a again is its caption.
fn without_announcement(mut block: Part, lines: &[Line]) -> Part {
    let first = block.lines()[0];
    let (announced, rest) = block.rules.split_at(block.rules.partition_point(|rule| rule.lines[0] == first));
    let written: Set<&Production> = rest.iter().flat_map(|rule| &rule.productions).collect();
    let is_repeated = announced.iter().flat_map(|rule| &rule.productions).all(|it| written.contains(it));
    if is_repeated && !rest.is_empty() && lines.get(first - 1).is_some_and(|line| line.lead > 0) {
        block.rules.drain(..announced.len());
        block.quoting.push(first);
    }
    block
}

fn restarts(mut block: Part) -> Vec<Part> {
    let (mut cuts, mut again) = (Vec::new(), None);
    let (mut heads, mut written): (Set<&Variable>, Set<&Production>) = Default::default();
    for (at, rule) in block.rules.iter().enumerate() {
        let Some(head) = rule.productions.first().map(|production| &production.head) else { continue };
        if heads.contains(head) && heads.last() != Some(&head) {
            again.get_or_insert(at);
        }
        if let Some(from) = again.filter(|_| rule.productions.iter().any(|production| written.contains(production))) {
            cuts.push(from);
            again = None;
            written = block.rules[from..at].iter().flat_map(|rule| &rule.productions).collect();
            heads = written.iter().map(|production| &production.head).collect();
        }
        heads.insert(head);
        written.extend(&rule.productions);
    }
    let later = cuts.into_iter().rev().map(|from| Part { rules: block.rules.split_off(from), ..Part::default() });
    let mut parts: Vec<Part> = later.collect();
    parts.push(block);
    parts.reverse();
    parts
}
