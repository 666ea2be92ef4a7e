import { useState } from 'preact/hooks';
import { formatBytes, plural } from '../text/quantities.ts';
import { CorpusText } from '../ui/corpus-text.tsx';
import { Icon } from '../ui/icon.tsx';
import { Notice } from '../ui/notice.tsx';
import { useWindowEvent } from '../ui/use-window-event.ts';

const identityOf = ({ name, size, lastModified }: File): string => `${size} ${lastModified} ${name}`;

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

export function FilePicker({ files, onChange }: { files: File[]; onChange(files: File[]): void }) {
  const [isOver, setOver] = useState(false);
  const [wasGivenFolder, setGivenFolder] = useState(false);

  function add(more: File[], hasFolder = false): void {
    onChange([...new Map([...files, ...more].map((file) => [identityOf(file), file])).values()]);
    setGivenFolder(hasFolder);
  }

  // On the whole window, since a browser leaves the page for a file that is dropped beside its target.
  useWindowEvent('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false));
  useWindowEvent('drop', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setOver(false);
    const items = [...(event.dataTransfer?.items ?? [])];
    const plain = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    add(
      plain.flatMap((item) => item.getAsFile() ?? []),
      plain.length < items.length,
    );
  });

  function onChoose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    add([...(input.files ?? [])]);
    // Or else choosing a file again, after removing it, would not count as a change.
    input.value = '';
  }

  return (
    <>
      <label class={isOver ? 'drop-zone over' : 'drop-zone'}>
        <input type="file" multiple class="unseen" onChange={onChoose} />
        <Icon name="upload" />
        <strong>Drop files here, or choose them</strong>
        <span class="muted">
          Text, JSON Lines, CSV, Parquet, FASTA, FASTQ or token ids, plain or in gzip or zstd
        </span>
      </label>
      {wasGivenFolder && (
        <Notice tone="warning" title="A folder was left out">
          Drop the files in it, or send it whole with <code>suffixmill submit</code>.
        </Notice>
      )}
      {files.length > 0 && (
        <FileList files={files} onRemove={(file) => onChange(files.filter((other) => other !== file))} />
      )}
    </>
  );
}

function FileList({ files, onRemove }: { files: File[]; onRemove(file: File): void }) {
  return (
    <>
      <ul class="file-list" aria-label="Chosen files">
        {files.map((file) => (
          <li key={identityOf(file)}>
            <CorpusText text={file.name} />
            <span class="muted">{formatBytes(file.size)}</span>
            <button
              type="button"
              class="button quiet square"
              aria-label={`Remove ${file.name}`}
              onClick={() => onRemove(file)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
      <p class="muted small">
        {plural(files.length, 'file')}, {formatBytes(files.reduce((sum, { size }) => sum + size, 0))}
      </p>
    </>
  );
}
