import type { ErrorRecord } from '@suffixmill/core';
import type { ComponentChildren } from 'preact';
import { asSentence } from '../text/spelling.ts';
import { Icon } from './icon.tsx';

interface NoticeProps {
  tone: 'warning' | 'danger';
  title: string;
  action?: ComponentChildren;
  children: ComponentChildren;
}

export function Notice({ tone, title, action, children }: NoticeProps) {
  return (
    <div class={`notice tone-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon name="warning" />
      <div class="notice-text">
        <strong>{title}</strong>
        <div>{children}</div>
      </div>
      {action}
    </div>
  );
}

export function ErrorNotice({
  error,
  ...notice
}: { error?: ErrorRecord } & Pick<NoticeProps, 'title' | 'action'>) {
  if (!error) return null;
  return (
    <Notice tone="danger" {...notice}>
      {asSentence(error.message)}
    </Notice>
  );
}
