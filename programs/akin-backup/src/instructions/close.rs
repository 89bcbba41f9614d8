use {
    crate::{Backup, BackupClosed, BackupError, BACKUP_SEED},
    anchor_lang::prelude::*,
};

#[derive(Accounts)]
pub struct Close {
    #[account(mut)]
    pub owner: Signer,
    #[account(
        mut,
        seeds = [BACKUP_SEED, backup.owner.as_ref(), &backup.slot.to_le_bytes()],
        bump = backup.bump,
        constraint = backup.owner == *owner.address() @ BackupError::NotOwner,
        close = owner,
    )]
    pub backup: BorshAccount<Backup>,
}

impl Close {
    pub fn close(&self) -> Result<()> {
        emit!(BackupClosed {
            owner: self.backup.owner,
            slot: self.backup.slot,
        });
        Ok(())
    }
}
