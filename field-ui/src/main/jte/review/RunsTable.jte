@param org.towerlog.ui.review.RunsTable view
<table class="runs" aria-label="The runs">
  <thead>
    <tr>
      <th scope="col">Species</th>
      @for(var heading : view.headings())<th scope="col">${heading}</th>@endfor
    </tr>
  </thead>
  <tbody>
    @for(var row : view.rows())
      <tr>
        <th scope="row">
          <a href="${row.species().href()}" title="Show its chart"
              aria-current="${row.species().current() ? "true" : null}">${row.species().label()}</a>
        </th>
        @for(int i = 0; i < row.cells().size(); i++)
          !{var cell = row.cells().get(i);}
          <td data-heading="${view.headings().get(i)}">
            @if(cell.href() == null)
              <strong>${cell.value()}</strong>
            @else
              <a href="${cell.href()}" title="How this was reached">
                <strong>${cell.value()}</strong>
              </a>
            @endif
            <small>${cell.detail()}</small>
          </td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
