export interface File {
  name: string;
  size: number;
}

export const data: File[] = Array.from({ length: 30 }, (_, i) => ({
  name: `${i % 2 ? 'F' : 'f'}${(i * 7) % 30}`,
  size: i % 3,
}));

export const pagination = { pageIndex: 0, pageSize: 3 };

interface Table {
  getAllColumns(): {
    id: string;
    getToggleSortingHandler(): ((event: unknown) => void) | undefined;
  }[];
  getRowModel(): { rows: { id: string; original: File }[] };
  nextPage(): void;
}

export function Page({ table }: { table: Table }) {
  return (
    <>
      <table>
        <thead>
          <tr>
            {table.getAllColumns().map((column) => (
              <th key={column.id} onClick={column.getToggleSortingHandler()}>
                {column.id}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map(({ id, original }) => (
            <tr key={id}>
              <td>{original.name}</td>
              <td>{original.size}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <button onClick={() => table.nextPage()}>next</button>
    </>
  );
}
