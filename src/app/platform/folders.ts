import { DOCUMENT, inject, InjectionToken } from '@angular/core';

const ACCESS = { mode: 'readwrite' } as const;

// Only Chromium has these, so TypeScript's own types lack them.
interface PickerWindow {
  showDirectoryPicker?(options: typeof ACCESS & { id: string }): Promise<FileSystemDirectoryHandle>;
}
interface Permissions {
  queryPermission(access: typeof ACCESS): Promise<PermissionState>;
  requestPermission(access: typeof ACCESS): Promise<PermissionState>;
}

/** Folders on the user's disk. */
export interface Folders {
  /** Null if the user closes the picker. */
  pick(): Promise<FileSystemDirectoryHandle | null>;
  /** A permission usually ends with the visit. */
  mayWrite(folder: FileSystemDirectoryHandle): Promise<boolean>;
  /** Works only in answer to a click. */
  askToWrite(folder: FileSystemDirectoryHandle): Promise<boolean>;
}

/** Null where the browser has no folder picker. */
export const FOLDERS = new InjectionToken<Folders | null>('FOLDERS', {
  factory: () => {
    const window = inject(DOCUMENT).defaultView as PickerWindow | null;
    const showPicker = window?.showDirectoryPicker?.bind(window);
    if (!showPicker) return null;
    const permissionsOf = (folder: unknown): Permissions => folder as Permissions;
    return {
      pick: () =>
        showPicker({ id: 'reelbook', ...ACCESS }).catch((error: Error) => {
          if (error.name === 'AbortError') return null;
          throw error;
        }),
      mayWrite: async (folder) =>
        (await permissionsOf(folder).queryPermission(ACCESS)) === 'granted',
      askToWrite: async (folder) =>
        (await permissionsOf(folder).requestPermission(ACCESS)) === 'granted',
    };
  },
});
