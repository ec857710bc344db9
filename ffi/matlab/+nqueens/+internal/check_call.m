function check_call(name, inputs, least, most, outputs, most_outputs)
% Refuses a wrong number of arguments with an identifier of the toolbox's own.
    if inputs < least
        error('nqueens:notEnoughInputs', 'Not enough inputs. See help nqueens.%s.', name);
    elseif inputs > most
        error('nqueens:tooManyInputs', 'Too many inputs. See help nqueens.%s.', name);
    elseif outputs > most_outputs
        error('nqueens:tooManyOutputs', 'Too many outputs: nqueens.%s has %d.', name, most_outputs);
    end
end
