import { useRef } from 'react';
import { type ListWindow, listWindow } from './list-window.ts';

/** A window that stays where it is until the highlight reaches its edge. */
export function useListWindow(total: number, index: number, rows: number): ListWindow {
  const start = useRef<number>(undefined);
  const window = listWindow(total, index, rows, start.current);
  start.current = window.start;
  return window;
}
