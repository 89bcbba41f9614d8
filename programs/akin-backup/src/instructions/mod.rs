mod close;
mod create;
mod update;

pub use {close::*, create::*, update::*};
