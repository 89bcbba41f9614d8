import { useRef, type ReactNode } from 'react';
import { Button } from '@/ui/kit/button';

interface FileButtonProps {
  label: string;
  busy: boolean;
  onFile: (file: File) => void;
}

export function FileButton({ label, busy, onFile }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" busy={busy} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          // Otherwise choosing the same file again would be no change.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
