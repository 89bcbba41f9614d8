use {
    crate::{Backup, BackupError, BackupUpdated, Contents, BACKUP_SEED},
    anchor_lang::prelude::*,
};

#[derive(Accounts)]
#[instruction(replaces: u32, contents: Contents)]
pub struct Update {
    #[account(mut)]
    pub owner: Signer,
    #[account(
        mut,
        seeds = [BACKUP_SEED, backup.owner.as_ref(), &backup.slot.to_le_bytes()],
        bump = backup.bump,
        constraint = backup.owner == *owner.address() @ BackupError::NotOwner,
        realloc = contents.space(),
        realloc_payer = owner,
        realloc_zero = false,
    )]
    pub backup: BorshAccount<Backup>,
    pub system_program: Program<System>,
}

impl Update {
    pub fn update(&mut self, replaces: u32, contents: Contents) -> Result<()> {
        let backup = &mut *self.backup;
        require!(backup.revision == replaces, BackupError::StaleRevision);
        backup.write(contents)?;
        emit!(BackupUpdated {
            owner: backup.owner,
            slot: backup.slot,
            revision: backup.revision,
        });
        Ok(())
    }
}
