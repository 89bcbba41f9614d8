use anchor_lang::prelude::*;

#[event]
pub struct BackupCreated {
    pub owner: Address,
    pub slot: u16,
}

#[event]
pub struct BackupUpdated {
    pub owner: Address,
    pub slot: u16,
    pub revision: u32,
}

#[event]
pub struct BackupClosed {
    pub owner: Address,
    pub slot: u16,
}
