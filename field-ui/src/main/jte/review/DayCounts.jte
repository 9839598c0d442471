@import org.towerlog.ui.Words
@param org.towerlog.ui.review.DayCounts view
@if(!view.shifts().isEmpty())
<div class="scroll" tabindex="0" role="group" aria-label="The day's counts">
<table class="day">
  <thead><tr>
    <th scope="col">Hour</th>@if(view.clarity())<th scope="col" class="num">Clarity</th>@endif
    @for(var species : view.species())<th scope="col" class="num">${Words.name(species)}</th>@endfor
    <th scope="col">By</th><th scope="col">Remarks</th>
  </tr></thead>
  @for(var shift : view.shifts())
    <tbody>
    @for(var row : shift)
      <tr class="${row.used() ? null : "unused"}">
        <th scope="row"><a href="${row.href()}">${row.label()}</a></th>
        @if(view.clarity())<td class="num">${row.clarity()}</td>@endif
        @for(var fish : row.fish())
          <td class="num"><small>${fish.detail()}</small> <strong>${fish.net()}</strong></td>
        @endfor
        <td><small>${row.observer()}</small></td>
        <td class="remark">${row.remark()}</td>
      </tr>
    @endfor
    </tbody>
  @endfor
</table>
</div>
@endif
