import { SuffixmillError } from '@suffixmill/core';
import { useState } from 'preact/hooks';
import { amend, useLocation } from '../routing/location.ts';
import { Card } from '../ui/card.tsx';
import { Choice } from '../ui/choice.tsx';
import { FilePicker } from './file-picker.tsx';
import { OptionFields } from './option-fields.tsx';
import { readOptions, suggestName } from './options.ts';
import { UploadStatus } from './upload-status.tsx';
import type { Upload } from './use-upload.ts';

const SOURCES = { files: 'Upload files', text: 'Paste text' };

/** After an error, everything stays as it was entered. */
export function JobForm({ upload }: { upload: Upload }) {
  const source = useLocation().searchParams.get('from') === 'text' ? 'text' : 'files';
  const [files, setFiles] = useState<File[]>([]);
  const [text, setText] = useState('');
  const suggestedName = source === 'files' ? suggestName(files[0]?.name ?? '') : '';

  function chosenFiles(): File[] {
    // As a file, pasted text has the same formats to choose from.
    if (source === 'text' && text) return [new File([text], 'pasted.txt')];
    if (source === 'files' && files.length > 0) return files;
    throw new SuffixmillError(
      'invalid_argument',
      'There is nothing to index. Choose a file or paste some text.',
    );
  }

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    upload.start(() => ({ files: chosenFiles(), options: readOptions(form, suggestedName) }));
  }

  return (
    <form class="with-aside job-form" onSubmit={submit}>
      <Card
        title="Corpus"
        aside={
          <Choice label="Source" options={SOURCES} value={source} onChange={(from) => amend({ from })} />
        }
      >
        <div class="card-body">
          {source === 'files' ? (
            <FilePicker files={files} onChange={setFiles} />
          ) : (
            <textarea
              aria-label="Text to index"
              placeholder="Paste the text to index"
              spellcheck={false}
              rows={16}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          )}
        </div>
      </Card>
      <Card title="Options">
        <div class="card-body">
          <OptionFields suggestedName={suggestedName} />
          <UploadStatus upload={upload} />
          <button type="submit" class="button primary" aria-disabled={upload.isBusy}>
            Submit job
          </button>
        </div>
      </Card>
    </form>
  );
}
