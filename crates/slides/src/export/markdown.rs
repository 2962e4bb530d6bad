//! The deck as Markdown, with mathematics that GitHub and Pandoc both read.

use super::extent::Extent;
use super::markdown_math::{cost, marked, text};
use crate::{Alternative, Atom, Deck, Formula, Line, Row, Style};

/// GitHub stops typesetting a page whose formulas cost more than this.
const GITHUB_BUDGET: usize = 2000;
/// A formula cannot wrap, so a longer line goes on in another.
const ATOMS_IN_FORMULA: usize = 48;

/// The deck as a worked solution: each step with its reason, its grammar as a table, and its working.
///
/// The deck of a large grammar lists only what each step changes, and the whole grammar at the start and the end. So
/// does one that GitHub would otherwise not typeset to its end.
///
/// # Errors
/// A sentence that names the limit that the deck passes.
pub fn markdown(deck: &Deck) -> Result<String, String> {
    let extent = Extent::of(deck)?;
    let whole = document(deck, &extent);
    let is_shortened = extent.is_small && cost(&whole) > GITHUB_BUDGET;
    let document = if is_shortened { document(deck, &extent.changes_only()) } else { whole };
    Ok(match markdown_notice(&document) {
        Some(notice) => document.replacen("\n\n", &format!("\n\n{notice}\n\n"), 1),
        None => document,
    })
}

/// What to tell the user if GitHub will not typeset all of a `document` that [`markdown`] wrote.
pub fn markdown_notice(document: &str) -> Option<String> {
    let cost = cost(document);
    (cost > GITHUB_BUDGET).then(|| {
        format!(
            "GitHub will typeset only the start of this file: its formulas count as {cost}, and GitHub stops at \
             {GITHUB_BUDGET}. Pandoc has no such limit. One slide a phase makes it shorter."
        )
    })
}

fn document(deck: &Deck, extent: &Extent) -> String {
    let mut blocks = vec![
        format!("# {}", text(&deck.heading(0))),
        format!("What a step adds is underlined, and what it looks at is overlined.{}", extent.remark()),
    ];
    for index in 0..deck.len() {
        if index == 0 {
            blocks.push("## Given".into());
        } else if deck.sections().iter().any(|section| section.first == index) {
            blocks.push(format!("## {}", text(&deck.heading(index))));
        }
        let (explanation, lines) = (deck.explanation(index), extent.lines(index));
        blocks.extend([format!("### {}. {}", index + 1, text(&deck.title(index))), text(&explanation.why)]);
        if !lines.is_empty() {
            blocks.push(table(&lines));
        } else if extent.is_whole(index) {
            blocks.push(text(&deck.voice().say("No productions.", &[])));
        }
        let is_heading = |row: &Row| matches!(row, Row::Heading(_));
        for rows in explanation.working.chunk_by(|one, next| !is_heading(one) && !is_heading(next)) {
            blocks.push(rows.iter().map(row).collect::<Vec<_>>().join("\n"));
        }
    }
    blocks.join("\n\n") + "\n"
}

/// The grammar after a step, with a column for what the step removes.
fn table(lines: &[Line]) -> String {
    let is_removed = |alternative: &Alternative| alternative.style == Style::Removed;
    let removes = lines.iter().flat_map(|line| &line.alternatives).any(is_removed);
    // Pandoc takes the widths of the columns from the dashes.
    let mut out =
        String::from(if removes { "| Grammar | Removed |\n|:----------|:------|" } else { "| Grammar |\n|:---|" });
    for line in lines {
        let (removed, kept): (Vec<_>, Vec<_>) = line.alternatives.iter().partition(|it| is_removed(it));
        out += &format!("\n| {} |", rule(&line.head, &kept));
        if removes {
            out += &format!(" {} |", rule(&line.head, &removed));
        }
    }
    out
}

/// `head → α | β`, as one formula if it is short.
fn rule(head: &Formula, alternatives: &[&Alternative]) -> String {
    let mut lead = head.clone();
    lead.push(Atom::Sign('→'));
    let (mut formulas, mut rest) = (Vec::new(), alternatives);
    while !rest.is_empty() {
        let mut atoms = 0;
        let has_room = |it: &&&Alternative| {
            let had_room = atoms < ATOMS_IN_FORMULA;
            atoms += it.body.0.len() + 1;
            had_room
        };
        let (chunk, later) = rest.split_at(rest.iter().take_while(has_room).count());
        formulas.push(marked(&lead, chunk));
        (lead, rest) = (Atom::Sign('|').into(), later);
    }
    formulas.join(" ")
}

fn row(row: &Row) -> String {
    match row {
        Row::Heading(heading) => format!("#### {}", text(heading)),
        Row::Line(line) => format!("- {}", text(line)),
        Row::Pair(left, right) if left.0.is_empty() => format!("  - {}", text(right)),
        Row::Pair(left, right) => {
            // A number with a full stop would start a list of its own.
            let left = text(left);
            format!("- {}: {}", left.trim_end_matches(['.', ':']), text(right))
        }
        Row::Diagram(diagram) => format!("- {}", text(&diagram.description)),
    }
}
