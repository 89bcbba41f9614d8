use {
    crate::{Backup, BackupCreated, Contents, BACKUP_SEED},
    anchor_lang::prelude::*,
};

#[derive(Accounts)]
#[instruction(slot: u16, contents: Contents)]
pub struct Create {
    #[account(mut)]
    pub owner: Signer,
    #[account(
        init,
        payer = owner,
        space = contents.space(),
        seeds = [BACKUP_SEED, owner.address().as_ref(), &slot.to_le_bytes()],
        bump,
    )]
    pub backup: BorshAccount<Backup>,
    pub system_program: Program<System>,
}

impl Create {
    pub fn create(&mut self, slot: u16, bump: u8, contents: Contents) -> Result<()> {
        let owner = *self.owner.address();
        let backup = &mut *self.backup;
        backup.owner = owner;
        backup.slot = slot;
        backup.bump = bump;
        backup.write(contents)?;
        backup.created_at = backup.updated_at;
        emit!(BackupCreated { owner, slot });
        Ok(())
    }
}
