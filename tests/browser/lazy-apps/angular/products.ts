import { isPlatformServer } from '@angular/common';
import { Component, inject, type OnInit, PLATFORM_ID, ViewChild } from '@angular/core';
import { MatPaginator } from '@angular/material/paginator';
import { MatSort } from '@angular/material/sort';
import { MatTableDataSource, MatTableModule } from '@angular/material/table';
import { withFastSort } from 'orderby-wasm/lazy/angular-material';
import { LONG, rowsOf, SHOWN } from './rows.js';

@Component({
  selector: 'app-products',
  imports: [MatPaginator, MatSort, MatTableModule],
  template: `
    <table mat-table matSort matSortActive="name" matSortDirection="asc" [dataSource]="dataSource">
      <ng-container matColumnDef="id">
        <td mat-cell *matCellDef="let row" class="id">{{ row.id }}</td>
      </ng-container>
      <tr mat-row *matRowDef="let row; columns: ['id']"></tr>
    </table>
    <mat-paginator [pageSize]="pageSize" />
  `,
})
export class Products implements OnInit {
  readonly pageSize = SHOWN;
  readonly dataSource = withFastSort(new MatTableDataSource<{ id: number; name: string }>());
  private readonly isServer = isPlatformServer(inject(PLATFORM_ID));
  @ViewChild(MatSort, { static: true }) sort!: MatSort;
  @ViewChild(MatPaginator, { static: true }) paginator!: MatPaginator;

  ngOnInit() {
    this.dataSource.paginator = this.paginator;
    this.dataSource.sort = this.sort;
    // In a browser, the test says when the list gets long.
    if (this.isServer) this.show(LONG);
  }

  show(count: number) {
    this.dataSource.data = rowsOf(count);
  }
}
