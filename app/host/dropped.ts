// The files of a drop or a picker with their paths, those inside folders too.

type Named = [path: string, file: File];

/** A folder is walked only until it has one file more than `most`. The path of a file that cannot be read has no file. */
export async function droppedFiles(data: DataTransfer, most: number): Promise<(Named | [string])[]> {
  // The entries are gone once the event has been handled, so they are taken before anything is awaited.
  const items = [...data.items].filter((item) => item.kind === "file");
  const dropped = items.map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const found: (Named | [string])[] = [];
  const walk = async (entry: FileSystemEntry): Promise<void> => {
    const path = entry.fullPath.replace(/^\//, "");
    try {
      if (entry.isFile) {
        found.push([path, await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail))]);
        return;
      }
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      // A reader gives a hundred entries at a time.
      const next = (): Promise<FileSystemEntry[]> => new Promise((done, fail) => reader.readEntries(done, fail));
      for (let batch = await next(); batch.length > 0; batch = await next()) {
        for (const child of batch) if (found.length <= most && !child.name.startsWith(".")) await walk(child);
      }
    } catch {
      found.push([path]);
    }
  };
  for (const one of dropped) {
    if (one instanceof File) found.push([one.name, one]);
    else if (one) await walk(one);
  }
  return found;
}

export function pickedFiles(picker: HTMLInputElement): Named[] {
  return [...(picker.files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]);
}
