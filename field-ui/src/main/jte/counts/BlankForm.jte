@import org.towerlog.ui.Words
@import org.towerlog.ui.counts.ClarityChoice
@param org.towerlog.ui.counts.BlankForm view
!{int cells = (view.clarity() ? 3 : 2) + 2 * view.species().size();}
<link rel="stylesheet" href="/assets/counts/paper.css">
<section class="card">
  <div class="heading">
    <h1>${view.title()}</h1><span>${view.dateLabel()}: ______________________</span><button
        type="button" class="primary" data-print>Print</button>
  </div>
  <div class="scroll" tabindex="0" role="group" aria-label="The form">
  <table class="blank">
    <thead><tr>
      <th scope="col">Hour</th>@if(view.clarity())<th scope="col">Clarity</th>@endif
      @for(var species : view.species())
        <th scope="col">${Words.name(species)} up</th>
        <th scope="col">${Words.name(species)} down</th>
      @endfor
      <th scope="col">Minutes, if not ${view.periodMinutes()}</th>
      <th scope="col" class="notes">Note, or why not counted</th>
    </tr></thead>
    @for(var shift : view.shifts().entrySet())
      <tbody>
        <tr>
          <th scope="rowgroup" colspan="${1 + cells}">
            <strong>Shift ${shift.getKey()}</strong>   Counted by ______________   Level ______ cm
            Water ______ °C   Weather ______________
          </th>
        </tr>
        @for(var label : shift.getValue())
          <tr>
            <th scope="row">${label}</th>
            @for(int cell = 0; cell < cells; cell++)<td></td>@endfor
          </tr>
        @endfor
      </tbody>
    @endfor
  </table>
  </div>
  <div class="ratings"><strong>Write 0 for no fish; a blank means not counted.</strong>
    @if(view.clarity())@for(var rating : ClarityChoice.RATINGS) <strong>${rating.value()}
    ${rating.name()}:</strong>
    ${rating.meaning()}@endfor@endif
  </div>
</section>
