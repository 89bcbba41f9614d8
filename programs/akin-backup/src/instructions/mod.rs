// `#[instruction]` binds each argument in several generated functions, and not all of them use it.
#![allow(unused_variables)]

mod close;
mod create;
mod update;

pub use {close::*, create::*, update::*};
