@import org.towerlog.ui.Words
@import org.towerlog.ui.counts.ClarityChoice
@param org.towerlog.ui.counts.BlankForm view
<link rel="stylesheet" href="/assets/counts/paper.css">
<section class="card">
  <div class="heading">
    <h1>${view.site()} tower counts</h1><span>Date: ______________________</span><button
        type="button" class="primary" data-print>Print</button>
  </div>
  <div class="scroll" tabindex="0" role="group" aria-label="The form">
  <table class="blank">
    <thead><tr>
      <th scope="col">Hour</th><th scope="col">Clarity</th>
      @for(var species : view.species())
        <th scope="col">${Words.name(species)} up</th>
        <th scope="col">${Words.name(species)} down</th>
      @endfor
      <th scope="col">Minutes, if not ${view.periodMinutes()}</th>
      <th scope="col" class="notes">Note, or why not counted</th>
    </tr></thead>
    @for(int shift = 0; shift < view.shifts().size(); shift++)
      <tbody>
        <tr>
          <th scope="rowgroup" colspan="${4 + 2 * view.species().size()}">
            <strong>Shift ${shift + 1}</strong>   Counted by ______________   Level ______ cm  
            Water ______ °C   Weather ______________
          </th>
        </tr>
        @for(var label : view.shifts().get(shift))
          <tr>
            <th scope="row">${label}</th>
            @for(int cell = 0; cell < 3 + 2 * view.species().size(); cell++)<td></td>@endfor
          </tr>
        @endfor
      </tbody>
    @endfor
  </table>
  </div>
  <div class="ratings"><strong>Write 0 for no fish; a blank means not counted.</strong>
    @for(var rating : ClarityChoice.RATINGS) <strong>${rating.value()} ${rating.name()}:</strong>
    ${rating.meaning()}@endfor
  </div>
</section>
