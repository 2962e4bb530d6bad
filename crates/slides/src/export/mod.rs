//! A deck as a document, one format to a file.

mod beamer;
mod extent;
pub mod html;
mod latex;
mod markdown;
mod markdown_math;
mod pdflatex;
mod renaming;
mod sheet;
mod steps;

pub use beamer::beamer;
pub use latex::latex;
pub use markdown::{markdown, markdown_notice};
pub use renaming::renaming_notice;
pub use sheet::{SheetPage, sheet};
pub use steps::steps;
