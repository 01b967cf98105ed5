import { create } from 'zustand';
import { messageOf } from '../../../shared/errors';

export interface Toast {
  text: string;
  /** An error stays until it is dismissed. */
  isError?: boolean;
  /** It takes longer than a glance to read. */
  lingers?: boolean;
  action?: { title: string; run(): unknown };
}

const MOST_SHOWN = 3;

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function dismissToast(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

export function showToast(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.isError && other.text !== toast.text), toast].slice(
      -MOST_SHOWN,
    ),
  }));
  // It stays for whoever is reading it, or reaching for its button.
  const expire = () =>
    document.querySelector('[data-pointer=fine] .toast:hover, .toast:focus-within')
      ? void setTimeout(expire, 1_000)
      : dismissToast(toast);
  if (!toast.isError) setTimeout(expire, (toast.action ?? toast.lingers) ? 8_000 : 2_500);
}

export function showError(error: unknown): void {
  console.error(error);
  showToast({ text: messageOf(error), isError: true });
}

/** Says what is going on, if it takes long enough to wonder. */
export async function withStatus<Result>(text: string, work: Promise<Result>): Promise<Result> {
  const toast = { text };
  const timer = setTimeout(() => useToasts.setState(({ toasts }) => ({ toasts: [...toasts, toast] })), 400);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    dismissToast(toast);
  }
}
