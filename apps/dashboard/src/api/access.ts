import type { Access } from '@suffixmill/client';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export const AccessContext = createContext<Access>('none');

/** Only decides what is offered. The server decides what is allowed. */
export const useCanWrite = (): boolean => useContext(AccessContext) === 'write';
